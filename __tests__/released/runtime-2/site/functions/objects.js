"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.holdMembersV1 = holdMembersV1;
exports.spreadOverV1 = spreadOverV1;
const member_site_js_1 = require("../member-site.js");
function holdMembersV1(literal, sites) {
    for (const site of sites) {
        const { kind = 'method' } = site.description;
        const fn = Object.getOwnPropertyDescriptor(literal, site.name)?.[member_site_js_1.DESCRIPTOR_KEYS[kind]];
        if (typeof fn === 'function' && !site.isReplaced)
            site.hold(fn);
    }
    return literal;
}
function spreadOverV1(source, sites) {
    for (const site of sites) {
        site.isReplaced ||= Object.prototype.propertyIsEnumerable.call(Object(source), site.name);
    }
    return source;
}
