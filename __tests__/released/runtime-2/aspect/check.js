"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.otherGroups = void 0;
exports.readSettings = readSettings;
exports.hooksIn = hooksIn;
exports.toAdvice = toAdvice;
exports.toAdvices = toAdvices;
const errors_js_1 = require("../errors.js");
const values_js_1 = require("../values.js");
const warn_js_1 = require("../warn.js");
const advice_js_1 = require("./advice.js");
const container_js_1 = require("./container.js");
const decorator_js_1 = require("./decorator.js");
const for_member_js_1 = require("./for-member.js");
const hooks_js_1 = require("./hooks.js");
const older_runtime_js_1 = require("./older-runtime.js");
const DEFAULTS = { name: 'aspect', order: 0, timed: true, enabled: true };
exports.otherGroups = new Set();
function readSettings(source, defaults = DEFAULTS) {
    const settings = { ...defaults };
    for (const key in defaults) {
        const type = typeof defaults[key];
        if (source[key] === undefined)
            continue;
        if ((0, values_js_1.kindOf)(source[key]) !== type)
            throw (0, errors_js_1.misuse)(`"${key}" of ${settings.name} must be a ${type}.`);
        settings[key] = source[key];
    }
    return settings;
}
function readField(advice, key, expected, test) {
    const value = advice.source[key];
    if (value === undefined || test(value))
        return value;
    (0, warn_js_1.warnOnce)({ className: '', name: advice.name }, key, `"${key}" has no effect. Make it ${expected}, or rename it.`);
    return undefined;
}
const isNames = (value) => Array.isArray(value) && value.every((name) => typeof name === 'string');
function hooksIn(source) {
    const hooks = Object((0, values_js_1.isFunction)(source) ? source.prototype : source);
    return (0, hooks_js_1.hasHook)(hooks) || hooks.forMember || Object(source).forMember ? hooks : undefined;
}
function toAdvice(source, place) {
    const known = (0, decorator_js_1.markOf)(source);
    if (known && (0, advice_js_1.isAdvice)(known))
        return known;
    const hooks = hooksIn(source);
    if (!hooks) {
        throw (0, errors_js_1.misuse)(`${place} needs an aspect with a hook (onEntry, around, onError, onExit), onSettled or forMember, not this ${(0, values_js_1.kindOf)(source)}. ` +
            'Call it if it is a factory.');
    }
    const definition = source;
    const { group } = definition;
    const advice = { ...readSettings(definition), source: definition, aspect: definition, hooks, group };
    (0, hooks_js_1.checkHooks)(hooks, advice.name);
    (0, hooks_js_1.warnOfSlips)(hooks, advice.name);
    if ((0, values_js_1.isFunction)(source))
        Object.assign(advice, (0, container_js_1.adaptClass)(source));
    if (group !== undefined && !(0, values_js_1.isFunction)(group))
        exports.otherGroups.add(group);
    advice.inherited = readField(advice, 'inherited', 'true or false', (value) => typeof value === 'boolean');
    const requires = readField(advice, 'requires', 'an array of parameter names', isNames);
    if (!requires && !hooks.onSettled && !advice.hooks.forMember)
        return advice;
    return (0, older_runtime_js_1.withAttach)(advice, (seat) => (0, for_member_js_1.adviceForMember)(advice, requires ?? [], seat));
}
function toAdvices(aspects, place) {
    if (!Array.isArray(aspects)) {
        throw (0, errors_js_1.misuse)(`${place} needs an array of aspects, such as [Audit], but got ${(0, values_js_1.kindOf)(aspects)}.`);
    }
    return Array.from(aspects, (aspect, index) => toAdvice(aspect, `${place}, at aspects[${index}],`));
}
