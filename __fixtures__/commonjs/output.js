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
    if (_runSite.enter(_call)) try {} catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _runSite.exit(_call);
    }
    return _call.done ? _call.returnValue : _runSite.finish(_call);
  }
});