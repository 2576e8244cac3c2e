import { classSiteV2 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _FeedClass = _classSite("Feed");
const _itemsSite = _FeedClass.member("items", [], {
  generator: true,
  fingerprint: "PF-Hxs_r"
});
const _pagesSite = _FeedClass.member("pages", [], {
  async: true,
  generator: true,
  fingerprint: "g3mcWngx"
});
export class Feed {
  @_itemsSite.use(Spy)
  *items() {
    const _call = _itemsSite.begin(this, {});
    let _result, _done;
    try {
      if (_itemsSite.enter(_call)) {
        yield 1;
        _result = 2;
        _done = _itemsSite.exit(_call, _result);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (_done) _result = _call.result;else _result = _itemsSite.finish(_call);
    }
    return _result;
  }
  @_pagesSite.use(Spy)
  async *pages() {
    const _call = _pagesSite.begin(this, {});
    let _result, _done;
    try {
      if (_pagesSite.enter(_call) || _call.pending && (await _pagesSite.wait(_call), _pagesSite.admits(_call))) {
        yield 3;
        _result = await 4;
        _done = _pagesSite.exit(_call, _result);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (_done) _result = _call.result;else {
        _result = _pagesSite.finish(_call);
        if (_pagesSite.isThenable(_result)) _result = await _result;
      }
    }
    if (_result !== void 0) return _result;
  }
}
_FeedClass.define(Feed);