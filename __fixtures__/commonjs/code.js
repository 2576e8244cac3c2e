const { Spy } = require('./spy');

module.exports = class Job {
  @Spy run() {}
};
