"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.inheritV1 = inheritV1;
const advice_js_1 = require("../aspect/advice.js");
const check_js_1 = require("../aspect/check.js");
const choose_js_1 = require("../aspect/choose.js");
const invoke_js_1 = require("../call/invoke.js");
const plan_js_1 = require("../call/plan.js");
const member_js_1 = require("../member.js");
const reflection_js_1 = require("../reflection.js");
const values_js_1 = require("../values.js");
const warn_js_1 = require("../warn.js");
const listing_js_1 = require("./listing.js");
const member_site_js_1 = require("./member-site.js");
const CURES = {
    naming: 'An inherited member has names only for plain parameters, and only where the base class was woven. Override it',
    exemption: 'an override that has @without',
};
function matches({ include = [], exclude = [] }, key) {
    const label = typeof key === 'symbol' ? `[${key.description}]` : key;
    const test = (pattern) => pattern.test(label);
    return (!include.length || include.some(test)) && !exclude.some(test);
}
function describe(found, base) {
    if (!base)
        return (0, listing_js_1.describeFound)(found);
    const description = { ...base.description, numbered: true };
    if (!description.blanks)
        return description;
    return { ...description, parameters: (0, listing_js_1.describeFound)(found).parameters, rest: undefined, typedBy: undefined };
}
const has = (advices, { source }) => advices.some((advice) => advice.source === source);
function outsideOf(inBase, chosen, member) {
    const added = chosen.filter((advice) => !has(inBase, advice));
    const outrunner = added.find(({ hooks }) => hooks.around || hooks.onError);
    if (!outrunner)
        return added;
    const guard = inBase.find((advice) => advice.hooks.onEntry && !has(chosen, advice));
    if (guard) {
        (0, warn_js_1.warnOnce)(member, guard.source, `${outrunner.name} runs outside ${guard.name} of the base class, so it can answer first or hide a refusal. ` +
            `Put ${guard.name} on this class too, with "inherited: true", or move ${outrunner.name} to the base.`);
    }
    return chosen.filter((advice) => added.includes(advice) || advice.hooks.onEntry);
}
function overrideOf(original, invoke) {
    const { method } = {
        method(...args) {
            return invoke(this, args);
        },
    };
    function either(...args) {
        const type = new.target;
        return type ? Reflect.construct(original, args, type === either ? original : new.target) : invoke(this, args);
    }
    either.prototype = original.prototype;
    const override = original.prototype ? either : method;
    Object.defineProperties(override, { name: { value: original.name }, length: { value: original.length } });
    return Object.setPrototypeOf(override, original);
}
class Inheritance {
    constructor(place, pointcuts) {
        this.place = place;
        this.pointcuts = pointcuts;
        this.sites = [];
        this.overridden = [];
        this.markCount = -1;
    }
    cover(type, marks) {
        if (marks.length === this.markCount)
            return;
        this.markCount = marks.length;
        const advices = [...this.pointcuts.map(({ advice }) => advice), ...marks.filter(advice_js_1.isAdvice)];
        const inheriting = advices.filter(({ inherited, enabled }) => inherited && enabled);
        if (!inheriting.length)
            return;
        for (const [holder, key] of this.overridden.splice(0))
            Reflect.deleteProperty(holder, key);
        this.sites = [];
        const base = Object.getPrototypeOf(type);
        const baseSites = (0, values_js_1.isFunction)(base) ? (0, listing_js_1.sitesOf)(base) : [];
        const holderFor = ({ isStatic }) => (isStatic ? type : type.prototype);
        const inherited = (0, reflection_js_1.membersOf)(type).filter((found) => !(0, values_js_1.hasOwn)(holderFor(found), found.key));
        for (const found of inherited)
            this.coverMember(holderFor(found), found, (0, listing_js_1.siteFor)(baseSites, found), marks);
        this.warnOfFields(baseSites, inheriting[0]);
    }
    coverMember(holder, found, base, marks) {
        if (base?.description.hidden)
            return;
        const { key, kind } = found;
        const description = { ...describe(found, base), ...CURES };
        const member = (0, member_js_1.toMember)(description, this.place.name, key);
        const levels = [
            { from: 'pointcut', marks: this.pointcuts.filter((each) => matches(each, key)).map(({ advice }) => advice) },
            { from: 'class', marks },
            { from: 'member', marks: base?.slots.flat().filter((mark) => !(0, advice_js_1.isAdvice)(mark)) ?? [] },
        ];
        const inBase = base?.seal().advices ?? [];
        const wants = (advice) => advice.enabled && !!advice.inherited && (!has(inBase, advice) || !!advice.hooks.onEntry);
        const { advices: chosen, exempted } = (0, choose_js_1.choose)(levels, member, description, wants);
        const advices = outsideOf(inBase, chosen, member);
        const plan = (0, plan_js_1.createPlan)(member, description, advices);
        const listed = { member, advices: [...plan.advices, ...inBase] };
        this.sites.push({ name: key, description, slots: base?.slots ?? [], exempted, seal: () => listed });
        if (!advices.length)
            return;
        const part = member_site_js_1.DESCRIPTOR_KEYS[kind];
        const invoke = (0, invoke_js_1.invokerFor)(plan, (target, args) => {
            const declarer = (0, values_js_1.holderOf)(Object.getPrototypeOf(holder), key);
            const current = declarer && Object.getOwnPropertyDescriptor(declarer, key)[part];
            return Reflect.apply(current ?? found.fn, target, args);
        });
        const descriptor = Object.getOwnPropertyDescriptor(holder, key) ?? { ...found.descriptor, configurable: true };
        Object.defineProperty(holder, key, { ...descriptor, [part]: overrideOf(found.fn, invoke) });
        this.overridden.push([holder, key]);
    }
    warnOfFields(baseSites, advice) {
        const { name } = advice;
        for (const site of baseSites) {
            const { field, hidden, static: isStatic } = site.description;
            const isRedeclared = this.place.sites.some((own) => own.name === site.name);
            if (!field || hidden || isStatic || isRedeclared)
                continue;
            if (has(site.seal().advices, advice))
                continue;
            (0, warn_js_1.warnOnce)(this.place, site, `${name} cannot cover the inherited field ${String(site.name)}. Make it a method, or put ${name} on it in the base class.`);
        }
    }
}
function readPointcut(place, { reference, read, include, exclude }) {
    function tryToRead() {
        try {
            return (0, check_js_1.toAdvice)(read(), reference);
        }
        catch {
            return undefined;
        }
    }
    const advice = tryToRead();
    if (advice)
        return [{ advice, include, exclude }];
    void Promise.resolve().then(() => {
        if (!tryToRead()?.inherited)
            return;
        (0, warn_js_1.warnOnce)(place, reference, `The pointcut "${reference}" does not cover the members that this class inherits, because the aspect's module ` +
            'imports this file. Break that import cycle.');
    });
    return [];
}
function inheritV1(site, pointcuts = []) {
    const place = site;
    place.heir = new Inheritance(place, pointcuts.flatMap((pointcut) => readPointcut(place, pointcut)));
}
