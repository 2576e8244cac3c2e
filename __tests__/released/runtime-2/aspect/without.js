"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.without = without;
const values_js_1 = require("../values.js");
const check_js_1 = require("./check.js");
const decorator_js_1 = require("./decorator.js");
function toNamed(value) {
    const isAspect = (0, decorator_js_1.markOf)(value) || (0, check_js_1.hooksIn)(value);
    if (!isAspect && ((0, values_js_1.isFunction)(value) || check_js_1.otherGroups.has(value))) {
        return { name: (0, values_js_1.isFunction)(value) ? value.name : String(value), source: value, group: value };
    }
    const { name, source, group } = (0, check_js_1.toAdvice)(value, 'without, written as @without() or @without(Aspect),');
    return { name, source, group: group ?? value };
}
function without(...aspects) {
    const named = aspects.map(toNamed);
    return (0, decorator_js_1.decoratorFor)({ name: 'without', exempts: named.map(({ source }) => source), named });
}
