"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.pointcutV1 = pointcutV1;
const check_js_1 = require("../aspect/check.js");
const errors_js_1 = require("../errors.js");
function pointcutV1(reference, read, sites) {
    const place = `The pointcut "${reference}" on ${(0, errors_js_1.labelOf)(sites[0])}`;
    const missing = (extra) => (0, errors_js_1.misuse)(`${place} found no such export. Check its name. If the aspect's module imports this file, ` +
        'that is an import cycle: leave this file out of "files".', extra);
    let aspect;
    try {
        aspect = read();
    }
    catch (cause) {
        throw cause?.name === 'ReferenceError' ? missing({ cause }) : cause;
    }
    if (aspect === undefined)
        throw missing();
    const advice = (0, check_js_1.toAdvice)(aspect, place);
    for (const site of sites)
        site.pointcuts.push(advice);
}
