"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.contextOf = exports.partsOf = exports.isAdvice = exports.exemptionOf = exports.HOOK_NAMES = void 0;
exports.attach = attach;
const values_js_1 = require("../values.js");
exports.HOOK_NAMES = ['onEntry', 'around', 'onError', 'onExit', 'onSettled'];
const exemptionOf = ({ exemption = '@without' }) => exemption;
exports.exemptionOf = exemptionOf;
const isAdvice = (mark) => !mark.exempts;
exports.isAdvice = isAdvice;
const partsOf = (advice) => [advice, ...(advice.layers ?? []).flatMap(exports.partsOf)];
exports.partsOf = partsOf;
function attach(advice, seat) {
    if (!advice.attach)
        return advice;
    const attached = advice.attach(seat);
    return attached && { ...attached, aspect: advice.aspect };
}
const contextOf = (args) => (0, values_js_1.isObject)(args[1]) ? args[1] : undefined;
exports.contextOf = contextOf;
