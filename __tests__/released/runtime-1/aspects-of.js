"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.aspectsOf = aspectsOf;
const errors_js_1 = require("./errors.js");
const shared_js_1 = require("./shared.js");
const values_js_1 = require("./values.js");
/** Lists the advised members of a class, then those that it inherits and does not override. */
function aspectsOf(type) {
    if (!(0, values_js_1.isFunction)(type) || !type.prototype)
        throw (0, errors_js_1.misuse)(`aspectsOf needs a class, but got ${(0, values_js_1.kindOf)(type)}.`);
    const found = new Set();
    const taken = { static: new Set(), instance: new Set() };
    const takenFor = (site) => (site.description.static ? taken.static : taken.instance);
    for (let current = type; (0, values_js_1.isFunction)(current) && current.prototype; current = Object.getPrototypeOf(current)) {
        const sites = (0, shared_js_1.shared)().classes.get(current) ?? [];
        for (const site of sites)
            if (site.description.private || !takenFor(site).has(site.name))
                found.add(site);
        for (const site of sites)
            takenFor(site).add(site.name);
        for (const key of Reflect.ownKeys(current))
            taken.static.add(key);
        for (const key of Reflect.ownKeys(current.prototype))
            taken.instance.add(key);
    }
    return Array.from(found, (site) => site.seal())
        .filter(({ advices }) => advices.length)
        .map(({ member, advices }) => ({ member, aspects: advices.map(({ aspect }) => aspect) }));
}
