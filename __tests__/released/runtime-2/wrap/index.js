"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.wrap = wrap;
exports.wrapLazy = wrapLazy;
exports.wrapMany = wrapMany;
const errors_js_1 = require("../errors.js");
const values_js_1 = require("../values.js");
const options_js_1 = require("./options.js");
const scope_js_1 = require("./scope.js");
const stand_in_js_1 = require("./stand-in.js");
function wrapChecked(object, settings) {
    (0, options_js_1.checkObject)(object, settings);
    return (0, stand_in_js_1.standInFor)(object, new scope_js_1.Scope(settings));
}
function lazy(factory, settings) {
    let made;
    return {
        get value() {
            return (made ??= wrapChecked(factory(), settings));
        },
    };
}
function wrap(object, options) {
    return wrapChecked(object, (0, options_js_1.readOptions)(options, 'wrap'));
}
function wrapLazy(factory, options) {
    if (!(0, values_js_1.isFunction)(factory))
        throw (0, errors_js_1.misuse)(`wrapLazy needs a function that makes the object, but got ${(0, values_js_1.kindOf)(factory)}.`);
    return lazy(factory, (0, options_js_1.readOptions)(options, 'wrapLazy'));
}
function wrapMany(entries, options) {
    if (!(0, values_js_1.isObject)(entries) || !(0, values_js_1.isFunction)(entries[Symbol.iterator])) {
        throw (0, errors_js_1.misuse)(`wrapMany needs an array or other iterable, but got ${(0, values_js_1.kindOf)(entries)}.`);
    }
    const settings = (0, options_js_1.readOptions)(options, 'wrapMany');
    const wrapped = [];
    Array.from(entries).forEach((entry, index) => {
        if (entry === null || entry === undefined)
            return;
        const own = { ...settings, place: `wrapMany, at entry ${index},` };
        wrapped.push((0, values_js_1.isFunction)(entry) ? lazy(entry, own) : wrapChecked(entry, own));
    });
    return wrapped;
}
