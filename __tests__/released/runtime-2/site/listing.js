"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.describeFound = exports.siteFor = void 0;
exports.sitesOf = sitesOf;
const shared_js_1 = require("../aspect/shared.js");
const invoke_js_1 = require("../call/invoke.js");
const values_js_1 = require("../values.js");
function sitesOf(type) {
    const found = new Set();
    const taken = { static: new Set(), instance: new Set() };
    const takenFor = (site) => (site.description.static ? taken.static : taken.instance);
    for (let current = type; (0, values_js_1.isFunction)(current) && current.prototype; current = Object.getPrototypeOf(current)) {
        const sites = (0, shared_js_1.shared)().classes.get(current) ?? [];
        for (const site of sites) {
            const isOfBase = site.description.kind === 'function' && current !== type;
            if (!isOfBase && (site.description.private || !takenFor(site).has(site.name)))
                found.add(site);
        }
        for (const site of sites)
            takenFor(site).add(site.name);
        for (const key of Reflect.ownKeys(current))
            taken.static.add(key);
        for (const key of Reflect.ownKeys(current.prototype))
            taken.instance.add(key);
    }
    return Array.from(found);
}
const siteFor = (sites, { key, kind, isStatic }) => sites.find(({ name, description }) => name === key && (description.kind ?? 'method') === kind && !!description.static === isStatic);
exports.siteFor = siteFor;
const describeFound = ({ kind, isStatic, fn }) => ({
    ...(0, invoke_js_1.signatureOf)(fn),
    kind,
    static: isStatic,
    parameters: kind === 'setter' ? ['value'] : [],
});
exports.describeFound = describeFound;
