"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.MemberSite = exports.DESCRIPTOR_KEYS = void 0;
const advice_js_1 = require("../aspect/advice.js");
const choose_js_1 = require("../aspect/choose.js");
const plan_js_1 = require("../call/plan.js");
const errors_js_1 = require("../errors.js");
const member_js_1 = require("../member.js");
const values_js_1 = require("../values.js");
const decorated_js_1 = require("./decorated.js");
const resume_js_1 = require("./resume.js");
exports.DESCRIPTOR_KEYS = { method: 'value', function: 'value', getter: 'get', setter: 'set' };
class MemberSite extends decorated_js_1.Decorated {
    constructor(description, className, classSlots) {
        super();
        this.description = description;
        this.className = className;
        this.classSlots = classSlots;
        this.halves = [this];
        this.pointcuts = [];
        this.exempted = [];
        this.resuming = undefined;
        this.isThenable = values_js_1.isThenable;
        this.name = description.name ?? '';
    }
    see(args) {
        for (const site of this.halves)
            site.take((0, advice_js_1.contextOf)(args) ? args[0] : args[2]);
    }
    checkOpen({ name }) {
        if (!this.halves.some(({ plan }) => plan))
            return;
        throw (0, errors_js_1.misuse)(`${(0, errors_js_1.labelOf)(this)} was called before ${name} was applied to it. ` +
            'Put the aspect on the member itself, or make the call after the class is defined.');
    }
    membersAt(target, key) {
        return this.holder === target && this.name === key ? [this] : [];
    }
    take(found) {
        const { field, kind = 'method' } = this.description;
        if (field)
            return;
        this.original ??= (0, values_js_1.isFunction)(found) ? found : found?.[exports.DESCRIPTOR_KEYS[kind]];
    }
    seal() {
        if (this.plan)
            return this.plan;
        const { description } = this;
        const member = (0, member_js_1.toMember)(description, this.className, this.name);
        const levels = [
            { from: 'pointcut', marks: this.pointcuts },
            { from: 'class', marks: description.hidden ? [] : this.classSlots.flat() },
            { from: 'member', marks: this.slots.flat() },
        ];
        const { advices, exempted } = (0, choose_js_1.choose)(levels, member, description);
        const plan = (0, plan_js_1.createPlan)(member, description, advices);
        Object.assign(this, (0, resume_js_1.wovenStepsFor)(this, plan));
        this.exempted = exempted;
        this.plan = plan;
        return plan;
    }
    begin(target, parameters) {
        this.seal();
        return this.begin(target, parameters);
    }
    key(value) {
        const [name] = Reflect.ownKeys({ [value]: 0 });
        for (const site of this.halves)
            site.name = name;
        return name;
    }
    field(target, holder) {
        const value = holder[this.name];
        if (!target)
            this.original = value;
        else if (!this.plan || (0, resume_js_1.mayResume)(this.plan))
            (this.originals ??= new WeakMap()).set(target, value);
        return value;
    }
}
exports.MemberSite = MemberSite;
