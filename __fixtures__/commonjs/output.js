const {
  classSiteV2: _classSite
} = require("babel-plugin-aspects/runtime");
const {
  Spy
} = require('./spy');
const _JobClass = _classSite("Job");
const _runSite = _JobClass.member("run", [], {
  fingerprint: "S-l6ViAW"
});
module.exports = _JobClass.define(class Job {
  @_runSite.use(Spy)
  run() {
    const _call = _runSite.begin(this, {});
    let _done;
    try {
      if (_runSite.enter(_call)) {
        _done = _runSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _runSite.finish(_call);
    }
  }
});