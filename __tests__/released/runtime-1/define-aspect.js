"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.toAdvice = toAdvice;
exports.defineAspect = defineAspect;
const class_aspect_js_1 = require("./class-aspect.js");
const errors_js_1 = require("./errors.js");
const hook_names_js_1 = require("./hook-names.js");
const marks_js_1 = require("./marks.js");
const values_js_1 = require("./values.js");
const SETTINGS = { name: 'aspect', order: 0, timed: true, enabled: true };
/** Checks anything offered as an aspect. `place` says who asks, for errors. */
function toAdvice(source, place) {
    const known = (0, marks_js_1.markOf)(source);
    if (known && !known.exempts)
        return known;
    const isClass = (0, values_js_1.isFunction)(source);
    const hooks = Object(isClass ? source.prototype : source);
    if (!hook_names_js_1.HOOK_NAMES.some((hook) => hooks[hook])) {
        throw (0, errors_js_1.misuse)(`${place} needs an aspect with a hook (${hook_names_js_1.HOOK_NAMES.join(', ')}), not this ${(0, values_js_1.kindOf)(source)}. Call it if it is a factory.`);
    }
    const advice = { ...SETTINGS, source, aspect: source, hooks };
    const check = (key, value, type) => {
        if (value !== undefined && (0, values_js_1.kindOf)(value) !== type)
            throw (0, errors_js_1.misuse)(`"${key}" of ${advice.name} must be a ${type}.`);
        return value ?? advice[key];
    };
    for (const key in SETTINGS)
        advice[key] = check(key, source[key], typeof SETTINGS[key]);
    for (const key of hook_names_js_1.HOOK_NAMES)
        check(key, hooks[key], 'function');
    if (hooks.onEnter && !hooks.onEntry)
        throw (0, errors_js_1.misuse)(`"onEnter" of ${advice.name} must be onEntry.`);
    return isClass ? { ...advice, ...(0, class_aspect_js_1.adaptClass)(source) } : advice;
}
function defineAspect(definition) {
    const advice = { ...toAdvice(definition, 'defineAspect') };
    return (advice.aspect = (0, marks_js_1.decoratorFor)(advice));
}
