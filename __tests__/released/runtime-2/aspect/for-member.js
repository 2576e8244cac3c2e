"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.adviceForMember = adviceForMember;
const errors_js_1 = require("../errors.js");
const values_js_1 = require("../values.js");
const advice_js_1 = require("./advice.js");
const hooks_js_1 = require("./hooks.js");
function checkParameters(name, requires, seat) {
    const { member, description } = seat;
    const names = member.parameterNames;
    const has = (key) => names.includes(key) || key === description.alias || (!!description.numbered && /^arg\d+$/.test(key));
    const missing = requires.find((key) => !has(key));
    if (missing === undefined)
        return;
    throw (0, errors_js_1.misuse)(`${name} requires the parameter "${missing}", but ${(0, errors_js_1.labelOf)(member)} has ${names.join(', ') || 'none with a name'}. ` +
        `${description.naming ?? 'Give a parameter that name'}, or leave the member out with ${(0, advice_js_1.exemptionOf)(description)}.`);
}
function adviceForMember(advice, requires, seat) {
    const { name } = advice;
    const hooks = advice.hooks.forMember?.(seat.member, seat.from);
    if (hooks === false)
        return undefined;
    checkParameters(name, requires, seat);
    if (hooks === undefined)
        return advice;
    if (!(0, hooks_js_1.hasHook)(Object(hooks))) {
        throw (0, errors_js_1.misuse)(`forMember of ${name} must return hooks, false or nothing, but gave ${(0, errors_js_1.labelOf)(seat.member)} this ${(0, values_js_1.kindOf)(hooks)}.`);
    }
    (0, hooks_js_1.checkHooks)(hooks, name);
    (0, hooks_js_1.warnOfLateSettings)(hooks, advice.source, seat.member, `Put it on ${name} itself`);
    return { ...advice, hooks, timed: hooks.timed ?? advice.timed };
}
