"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.toAdvices = toAdvices;
const define_aspect_js_1 = require("./define-aspect.js");
const errors_js_1 = require("./errors.js");
const values_js_1 = require("./values.js");
function toAdvices(aspects, place) {
    if (!Array.isArray(aspects))
        throw (0, errors_js_1.misuse)(`${place} needs an array of aspects, such as [Audit], but got ${(0, values_js_1.kindOf)(aspects)}.`);
    return Array.from(aspects, (aspect, index) => (0, define_aspect_js_1.toAdvice)(aspect, `${place}, at aspects[${index}],`));
}
