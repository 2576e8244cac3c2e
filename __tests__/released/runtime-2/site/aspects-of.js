"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.aspectsOf = aspectsOf;
const shared_js_1 = require("../aspect/shared.js");
const errors_js_1 = require("../errors.js");
const member_js_1 = require("../member.js");
const reflection_js_1 = require("../reflection.js");
const values_js_1 = require("../values.js");
const listing_js_1 = require("./listing.js");
function readAll(options) {
    if (typeof options === 'number')
        return false;
    const { all = false, ...others } = Object(options);
    if ((0, values_js_1.isObject)(options) && typeof all === 'boolean' && !Object.keys(others).length)
        return all;
    throw (0, errors_js_1.misuse)('The only option of aspectsOf is { all: true }.');
}
function aspectsOf(type, options = {}) {
    const own = (0, shared_js_1.shared)().classes.get(type);
    if (!(0, values_js_1.isFunction)(type) && !own)
        throw (0, errors_js_1.misuse)(`aspectsOf needs a class, but got ${(0, values_js_1.kindOf)(type)}. It also takes a woven function.`);
    const all = readAll(options);
    const isClass = (0, values_js_1.isFunction)(type) && !!type.prototype;
    const sites = isClass ? (0, listing_js_1.sitesOf)(type) : (own ?? []);
    const woven = sites
        .map((site) => site.seal())
        .filter(({ member, advices }) => advices.length || (all && !member.private))
        .map(({ member, advices }) => ({ member, aspects: advices.map(({ aspect }) => aspect) }));
    if (!all || !(0, values_js_1.isFunction)(type))
        return woven;
    const unwoven = (0, reflection_js_1.membersOf)(type)
        .filter((found) => !(0, listing_js_1.siteFor)(sites, found))
        .map((found) => ({ member: (0, member_js_1.toMember)((0, listing_js_1.describeFound)(found), found.owner?.name ?? '', found.key), aspects: [] }));
    if (!own &&
        Object.getOwnPropertyDescriptor(type, 'prototype')?.writable !== false &&
        !woven.length &&
        !unwoven.length) {
        return [{ member: (0, member_js_1.toMember)({ kind: 'function' }, '', type.name), aspects: [] }];
    }
    return [...woven, ...unwoven];
}
