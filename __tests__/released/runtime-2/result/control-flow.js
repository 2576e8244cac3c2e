"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isControlFlow = isControlFlow;
const values_js_1 = require("../values.js");
const NEXT = /^(NEXT_(REDIRECT|NOT_FOUND|HTTP_ERROR_FALLBACK|PRERENDER_INTERRUPTED)|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION)(;|$)/;
const REACT = /^((Suspense|Hydration Mismatch) Exception: |Minified React error #(460|519|542);)/;
function isControlFlow(error) {
    try {
        const { digest, message, [Symbol.for('react.recoverable')]: isForBrowser } = error;
        return (0, values_js_1.isThenable)(error) || isForBrowser === true || NEXT.test(digest) || REACT.test(message);
    }
    catch {
        return false;
    }
}
