"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.needsNewerRuntime = void 0;
exports.markOf = markOf;
exports.decoratorFor = decoratorFor;
const errors_js_1 = require("../errors.js");
const not_woven_js_1 = require("./not-woven.js");
const shared_js_1 = require("./shared.js");
const INHERITING = Symbol.for('babel-plugin-aspects.inherited');
function markOf(value) {
    const marked = value;
    return marked?.[shared_js_1.SHARED] ?? marked?.[INHERITING];
}
function apply(mark, args) {
    if (mark.enabled === false)
        return;
    const { receive } = (0, shared_js_1.shared)();
    if (receive && mark.inherited && !receive.inherits)
        throw (0, exports.needsNewerRuntime)(mark.name);
    if (!receive?.(mark, args))
        throw (0, not_woven_js_1.notWoven)(mark.name, args);
}
const needsNewerRuntime = (name) => (0, errors_js_1.misuse)(`${name} is on code that uses an older release of this package. Update that copy, and compile the code again.`);
exports.needsNewerRuntime = needsNewerRuntime;
function decoratorFor(mark) {
    const decorator = (...args) => (args.length ? apply(mark, args) : decorator);
    return Object.defineProperties(decorator, {
        name: { value: mark.name },
        [mark.inherited ? INHERITING : shared_js_1.SHARED]: { value: mark },
    });
}
