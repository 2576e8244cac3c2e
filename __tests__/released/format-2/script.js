const {
  pointcutsV2: _pointcuts,
  functionSiteV3: _functionSite,
  nestedSiteV1: _nestedSite
} = require("babel-plugin-aspects/runtime");
function _applyPointcuts(_site) {
  _pointcuts(_site, "9FkDBk1q", {
    "./watch.js#Watch": () => require("./watch.js").Watch
  });
}
const _aliasedSite = _nestedSite("aliased", ["value"], {
  pointcuts: _applyPointcuts,
  aliased: true
});
const _PointSite = _nestedSite("Point", [], _applyPointcuts);
const _Point_showSite = _nestedSite("show", [], {
  pointcuts: _applyPointcuts,
  className: "Point"
});
const _runSite = _functionSite("run", ["amount"], {
  pointcuts: _applyPointcuts,
  aliased: true
});
exports.run = _runSite.hold(function (amount) {
  const _call = _runSite.begin(this, {
    amount
  });
  let _done;
  try {
    if (_runSite.enter(_call)) {
      ({
        amount
      } = _call.parameters);
      var aliased = function (value) {
        const _call = _aliasedSite.begin(this, {
          value
        }, _aliasedClosure);
        _call.arguments = arguments;
        let _done;
        try {
          if (_aliasedSite.enter(_call)) {
            ({
              value
            } = _call.parameters);
            arguments[0] = 5;
            _done = _aliasedSite.exit(_call, value);
          }
        } catch (_error) {
          _call.failed = true;
          _call.error = _error;
        } finally {
          return _done ? _call.result : _aliasedSite.finish(_call);
        }
      };
      const _aliasedClosure = _aliasedSite.hold(aliased);
      var Point = function () {
        const _newTarget = _PointSite.resuming ? _PointSite.resuming.newTarget : new.target;
        const _call = _PointSite.begin(this, {}, _PointClosure);
        _call.newTarget = _newTarget;
        let _done;
        try {
          if (_PointSite.enter(_call)) {
            this.isNew = !!_newTarget;
            _done = _PointSite.exit(_call);
          }
        } catch (_error) {
          _call.failed = true;
          _call.error = _error;
        } finally {
          return _done ? _call.result : _PointSite.finish(_call);
        }
      };
      const _PointClosure = _PointSite.hold(Point);
      let _showClosure;
      Point.prototype.show = _showClosure = _Point_showSite.hold(function () {
        const _call = _Point_showSite.begin(this, {}, _showClosure);
        let _done;
        try {
          if (_Point_showSite.enter(_call)) {
            _done = _Point_showSite.exit(_call, this.isNew);
          }
        } catch (_error) {
          _call.failed = true;
          _call.error = _error;
        } finally {
          return _done ? _call.result : _Point_showSite.finish(_call);
        }
      });
      _done = _runSite.exit(_call, [aliased(amount), new Point().show()]);
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    return _done ? _call.result : _runSite.finish(_call);
  }
});
