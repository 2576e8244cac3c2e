"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.hasHook = void 0;
exports.checkHooks = checkHooks;
exports.warnOfSlips = warnOfSlips;
exports.warnOfLateSettings = warnOfLateSettings;
const errors_js_1 = require("../errors.js");
const values_js_1 = require("../values.js");
const warn_js_1 = require("../warn.js");
const advice_js_1 = require("./advice.js");
const SLIPS = { require: 'requires', inherit: 'inherited', inherits: 'inherited', onSettle: 'onSettled' };
const hasHook = (hooks) => advice_js_1.HOOK_NAMES.some((hook) => hooks[hook]);
exports.hasHook = hasHook;
function checkHooks(hooks, aspectName) {
    for (const key of [...advice_js_1.HOOK_NAMES, 'forMember']) {
        if (hooks[key] !== undefined && !(0, values_js_1.isFunction)(hooks[key]))
            throw (0, errors_js_1.misuse)(`"${key}" of ${aspectName} must be a function.`);
    }
    if (hooks.onEnter && !hooks.onEntry)
        throw (0, errors_js_1.misuse)(`"onEnter" of ${aspectName} must be onEntry.`);
}
function warnOfSlips(hooks, aspectName) {
    const warn = (key, problem) => (0, warn_js_1.warnOnce)({ className: '', name: aspectName }, key, `"${key}" ${problem}`);
    for (const key in SLIPS) {
        if (hooks[key] && !hooks[SLIPS[key]])
            warn(key, `has no effect. Write "${SLIPS[key]}" if that is what you meant.`);
    }
    for (const key of advice_js_1.HOOK_NAMES) {
        const isGenerator = /Generator/.test(hooks[key]?.[Symbol.toStringTag]);
        if (isGenerator && key !== 'around')
            warn(key, 'is a generator, so its body never runs. Remove the star.');
    }
}
function warnOfLateSettings(hooks, aspect, place, cure) {
    for (const key of ['requires', 'inherited']) {
        if (hooks[key] && !aspect[key])
            (0, warn_js_1.warnOnce)(place, key, `"${key}" has no effect here. ${cure}, or rename it.`);
    }
}
