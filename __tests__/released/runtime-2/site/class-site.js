"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.classSiteV1 = exports.ClassSite = void 0;
const advice_js_1 = require("../aspect/advice.js");
const decorator_js_1 = require("../aspect/decorator.js");
const shared_js_1 = require("../aspect/shared.js");
const warn_js_1 = require("../warn.js");
const decorated_js_1 = require("./decorated.js");
const member_site_js_1 = require("./member-site.js");
function warnOfIdleExemptions(place, sites) {
    for (const named of place.slots.flat().flatMap((mark) => ((0, advice_js_1.isAdvice)(mark) ? [] : (mark.named ?? [])))) {
        if (sites.some(({ exempted }) => exempted.includes(named)))
            continue;
        (0, warn_js_1.warnOnce)(place, named, `@without(${named.name}) exempts nothing, as no such aspect comes from the class or a pointcut. ` +
            'Name the very aspect that does, or give the aspects of a factory a "group".');
    }
}
class ClassSite extends decorated_js_1.Decorated {
    constructor(name) {
        super();
        this.name = name;
        this.className = '';
        this.sites = [];
    }
    see([type]) {
        this.capture(type);
    }
    checkOpen(mark) {
        for (const site of this.sites)
            site.checkOpen(mark);
    }
    membersAt(target, key) {
        return this.sites.flatMap((site) => site.membersAt(target, key));
    }
    member(description, getter) {
        const site = new member_site_js_1.MemberSite(description, this.name, this.slots);
        if (getter) {
            site.slots = getter.slots;
            getter.halves.push(site);
        }
        this.sites.push(site);
        return site;
    }
    capture(type) {
        if (!this.type) {
            this.type = type;
            for (const site of this.sites) {
                site.holder = (site.description.static ? type : this.type.prototype);
                site.take(Object.getOwnPropertyDescriptor(site.holder, site.name));
            }
        }
        this.heir?.cover(this.type, this.slots.flat());
        (0, shared_js_1.shared)().classes.set(type, this.allSites());
    }
    define(type) {
        this.capture(type);
        const sites = this.allSites();
        for (const site of sites)
            site.seal();
        const hasContract = this.sites.some(({ description }) => !description.hidden);
        const hasBase = Object.getPrototypeOf(this.type) !== Function.prototype;
        for (const { name, source, enabled, inherited } of this.slots.flat().filter(advice_js_1.isAdvice)) {
            if (enabled && inherited && hasBase && !this.heir)
                throw (0, decorator_js_1.needsNewerRuntime)(name);
            if (!enabled || hasContract || (inherited && this.heir?.sites.length))
                continue;
            (0, warn_js_1.warnOnce)(this, source, `${name} reaches no member of this class. To cover the members that it inherits, give the aspect "inherited: true".`);
        }
        warnOfIdleExemptions(this, sites);
        for (const site of this.sites)
            warnOfIdleExemptions(site, [site]);
        return type;
    }
    allSites() {
        return this.heir ? [...this.sites, ...this.heir.sites] : this.sites;
    }
}
exports.ClassSite = ClassSite;
const classSiteV1 = (className) => new ClassSite(className);
exports.classSiteV1 = classSiteV1;
