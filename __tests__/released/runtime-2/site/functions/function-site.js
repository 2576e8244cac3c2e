"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.FunctionSite = void 0;
exports.functionSiteV2 = functionSiteV2;
exports.readyV1 = readyV1;
const advice_js_1 = require("../../aspect/advice.js");
const check_js_1 = require("../../aspect/check.js");
const decorator_js_1 = require("../../aspect/decorator.js");
const shared_js_1 = require("../../aspect/shared.js");
const errors_js_1 = require("../../errors.js");
const warn_js_1 = require("../../warn.js");
const member_site_js_1 = require("../member-site.js");
const pointcut_js_1 = require("../pointcut.js");
const tooEarly = (label) => (0, errors_js_1.misuse)(`${label} was called before its aspects were known, so it did not run. If it is given to weave, move that ` +
    'above the call. Otherwise an import cycle has called it before its own module ran: make the call later, ' +
    'or break the cycle.');
function toMarks(list, place) {
    if (!Array.isArray(list))
        return (0, check_js_1.toAdvices)(list, place);
    return Array.from(list, (item, index) => (0, decorator_js_1.markOf)(item) ?? (0, check_js_1.toAdvice)(item, `${place}, at aspects[${index}],`));
}
class FunctionSite extends member_site_js_1.MemberSite {
    constructor(description) {
        const exemption = description.pointcuts ? 'a "!" pattern in the pointcut\'s "functions"' : 'another list for weave';
        const signature = { ...description, exemption };
        super(signature, description.className ?? '', []);
        this.isReplaced = false;
    }
    begin() {
        throw tooEarly((0, errors_js_1.labelOf)(this));
    }
    hold(fn, readList = this.description.aspects) {
        const { ownName, pointcuts = {} } = this.description;
        const place = `weave of ${(0, errors_js_1.labelOf)(this) || 'a function'}`;
        if (this.plan) {
            throw (0, errors_js_1.misuse)(`${place} has run before, and a function keeps its first aspects. Move it beside the declaration.`);
        }
        if (ownName)
            Object.defineProperty(fn, 'name', { value: ownName, configurable: true });
        this.pointcuts = [];
        for (const reference in pointcuts)
            (0, pointcut_js_1.pointcutV1)(reference, pointcuts[reference], [this]);
        this.slots = readList ? [toMarks(readList(), place)] : [];
        this.resumeIn(fn);
        this.seal();
        this.warnOfIdleExemptions();
        (0, shared_js_1.shared)().classes.set(fn, [this]);
        return fn;
    }
    resumeIn(fn) {
        const original = fn;
        const given = () => this.resuming.arguments;
        function withRealArguments(...blanks) {
            return Reflect.apply(original, this, given() ?? blanks);
        }
        this.original = this.description.aliased ? withRealArguments : original;
        return fn;
    }
    warnOfIdleExemptions() {
        const named = this.slots.flat().flatMap((mark) => ((0, advice_js_1.isAdvice)(mark) ? [] : (mark.named ?? [])));
        for (const { name, source } of named.filter((each) => !this.exempted.includes(each))) {
            (0, warn_js_1.warnOnce)(this, source, `without(${name}) exempts nothing, as no pointcut brings that aspect here. Remove it.`);
        }
    }
}
exports.FunctionSite = FunctionSite;
function functionSiteV2(description, fn) {
    const site = new FunctionSite(description);
    if (fn)
        site.hold(fn);
    return site;
}
function readyV1(site, name) {
    if (site === undefined)
        throw tooEarly(name);
    return site;
}
