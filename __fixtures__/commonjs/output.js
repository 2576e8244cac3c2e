const {
  Spy
} = require('./spy');
const _JobClass = require("babel-plugin-aspects/runtime").classSiteV1("Job");
const _runSite = _JobClass.member({
  name: "run"
});
module.exports = _JobClass.define(class Job {
  @_runSite.use(Spy)
  run() {
    const _call = _runSite.begin(this, {});
    try {
      if (_runSite.enter(_call)) {
        _runSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_call.done) _runSite.finish(_call);
    }
    return _call.result;
  }
});