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
    let _result, _done;
    try {
      if (_runSite.enter(_call)) {
        _done = _runSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _runSite.finish(_call);
    }
    return _result;
  }
});