import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _FeedClass = _classSite("Feed");
const _itemsSite = _FeedClass.member({
  name: "items",
  generator: true
});
const _pagesSite = _FeedClass.member({
  name: "pages",
  async: true,
  generator: true
});
export class Feed {
  @_itemsSite.use(Spy)
  *items() {
    const _call = _itemsSite.begin(this, {});
    try {
      if (_itemsSite.enter(_call)) {
        yield 1;
        _call.result = 2;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _itemsSite.finish(_call);
    }
    return _call.result;
  }
  @_pagesSite.use(Spy)
  async *pages() {
    const _call = _pagesSite.begin(this, {});
    try {
      if (_pagesSite.enter(_call) || _call.pending && (await _pagesSite.wait(_call), _pagesSite.admits(_call))) {
        yield 3;
        _call.result = await 4;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (_pagesSite.finish(_call)) _call.result = await _call.result;
    }
    if (_call.result !== void 0) return _call.result;
  }
}
_FeedClass.define(Feed);