import { classSiteV2 as _classSite, tuneV1 as _tune } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _SearchClass = _classSite("Search");
const _runSite = _SearchClass.member("run", ["query", "page", "size", "flags"], {
  rest: "flags",
  typeParameters: ["T"],
  typedBy: ["query"],
  fingerprint: "5d0ft3fk",
  blanks: [0, {
    page: 0,
    "0": 0
  }, 0],
  tuned: _tune({
    copy: (from, to) => (to.query = from.query, to.page = from.page, to.size = from.size, to.flags = from.flags, to)
  })
});
export class Search {
  @_runSite.use(Spy)
  run<T>(this: Search, query: T, {
    page = 1,
    [_runSite.resuming ? 0 : 'si' + 'ze']: size
  } = {}, ...flags: string[]) {
    const _call = _runSite.begin(this, {
      query,
      page,
      size,
      flags
    });
    const _arguments = _call.arguments || (_call.arguments = arguments);
    let _done;
    try {
      if (_runSite.enter(_call)) {
        ({
          query,
          page,
          size,
          flags
        } = _call.parameters);
        _done = _runSite.exit(_call, [query, page, size, flags, _arguments.length]);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _runSite.finish(_call);
    }
  }
}
_SearchClass.define(Search);