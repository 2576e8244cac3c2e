"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.contextOf = exports.markOf = void 0;
exports.decoratorFor = decoratorFor;
const errors_js_1 = require("./errors.js");
const shared_js_1 = require("./shared.js");
const values_js_1 = require("./values.js");
const markOf = (value) => value?.[shared_js_1.SHARED];
exports.markOf = markOf;
/** The context of a 2023-11 decorator. Legacy decorators have a key, or nothing, in its place. */
const contextOf = (args) => (0, values_js_1.isObject)(args[1]) ? args[1] : undefined;
exports.contextOf = contextOf;
/** Woven code reads the mark straight off a decorator, so this runs only inside a composed one, or in error. */
function apply(mark, args) {
    if (mark.enabled === false || (0, shared_js_1.shared)().receive?.(mark, args))
        return;
    const [target, key, descriptor] = args;
    const context = (0, exports.contextOf)(args);
    if (!key && !(0, values_js_1.isFunction)(target))
        throw (0, errors_js_1.misuse)(`${mark.name} takes no options.`);
    const place = String(context ? context.name : (key ?? target.name));
    const isField = context ? context.kind === 'field' : 'initializer' in Object(descriptor);
    throw (0, errors_js_1.misuse)(`${mark.name} is on ` +
        (typeof descriptor === 'number'
            ? `a parameter of ${place}. Move it to the method.`
            : `${place}, which was not woven. ${isField ? 'Make a plain field an accessor. ' : ''}` +
                'Add babel-plugin-aspects/preset to Babel, or check "ignore".'));
}
function decoratorFor(mark) {
    const decorator = (...args) => (args.length ? apply(mark, args) : decorator);
    return Object.defineProperties(decorator, { name: { value: mark.name }, [shared_js_1.SHARED]: { value: mark } });
}
