"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Site = void 0;
const decorated_js_1 = require("./decorated.js");
const fast_path_js_1 = require("./fast-path.js");
const finish_js_1 = require("./finish.js");
const marks_js_1 = require("./marks.js");
const plan_js_1 = require("./plan.js");
const resume_js_1 = require("./resume.js");
const values_js_1 = require("./values.js");
const advicesIn = (marks, exemptions) => marks.filter((mark) => !mark.exempts && !exemptions.some(({ exempts }) => exempts && (!exempts.length || exempts.includes(mark.source))));
/** One member of one evaluation of a class, or one function given to `weave`. */
class Site extends decorated_js_1.Decorated {
    constructor(description, className, classSlots) {
        super();
        this.description = description;
        this.className = className;
        this.classSlots = classSlots;
        this.pointcuts = [];
        this.isThenable = values_js_1.isThenable;
        this.name = description.name ?? '';
        this.sites.push(this);
    }
    see(args) {
        for (const site of this.sites)
            site.take((0, marks_js_1.contextOf)(args) ? args[0] : args[2]);
    }
    /** Keeps the first function that it is shown, bare or in a descriptor. */
    take(found) {
        const { field, kind } = this.description;
        // A descriptor has a getter under `get`, and a setter under `set`.
        const key = kind?.slice(0, 3) ?? 'value';
        if (!field)
            this.original ??= (0, values_js_1.isFunction)(found) ? found : found?.[key];
    }
    /** Fixes the member's aspects, and gives it steps of its own in place of the `begin` below. */
    seal() {
        if (this.plan)
            return this.plan;
        const { description } = this;
        const own = this.slots.flat();
        const fromClass = description.hidden ? [] : this.classSlots.flat();
        const advices = advicesIn(this.pointcuts, fromClass.concat(own)).concat(advicesIn(fromClass, own), advicesIn(own, []));
        const plan = (0, plan_js_1.createPlan)(description, this.className, this.name, advices, '@without');
        const tuned = description.tuned;
        Object.assign(this, plan.arounds.length ? (0, resume_js_1.resumableSteps)(this, plan) : (tuned ?? fast_path_js_1.stepsFor)(plan));
        return (this.plan = plan);
    }
    begin(target, parameters) {
        this.seal();
        return this.begin(target, parameters);
    }
    finish(call) {
        return call.done ? call.result : (0, finish_js_1.finish)(this.plan, call);
    }
    key(value) {
        const [name] = Reflect.ownKeys({ [value]: 0 });
        for (const site of this.sites)
            site.name = name;
        return name;
    }
    field(target, holder) {
        const value = holder[this.name];
        if (!target)
            this.original = value;
        else if (!this.plan || this.plan.arounds.length)
            (this.originals ??= new WeakMap()).set(target, value);
        return value;
    }
}
exports.Site = Site;
