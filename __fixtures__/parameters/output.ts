import { Spy } from './spy';
import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
const _SearchClass = _classSite("Search");
const _runSite = _SearchClass.member({
  name: "run",
  parameters: ["query", "page", "size", "flags"],
  rest: true,
  arity: 3,
  typeParameters: ["T"],
  typedBy: ["query"]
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
    const _arguments = _runSite.argumentsOf(_call, arguments);
    if (_runSite.enter(_call)) try {
      ({
        query,
        page,
        size,
        flags
      } = _call.parameters);
      _call.result = [query, page, size, flags, _arguments.length];
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _runSite.exit(_call);
    }
    return _call.done ? _call.returnValue : _runSite.finish(_call);
  }
}
_SearchClass.define(Search);