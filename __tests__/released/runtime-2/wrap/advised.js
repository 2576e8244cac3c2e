"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Advised = void 0;
const choose_js_1 = require("../aspect/choose.js");
const invoke_js_1 = require("../call/invoke.js");
const plan_js_1 = require("../call/plan.js");
const member_js_1 = require("../member.js");
const values_js_1 = require("../values.js");
const MOST_PROPERTIES = 1024;
function remembered(cache, key, make) {
    if (!cache.has(key)) {
        if (cache.size >= MOST_PROPERTIES)
            cache.clear();
        cache.set(key, make());
    }
    return cache.get(key);
}
class Advised {
    constructor(object, scope) {
        this.object = object;
        this.scope = scope;
        this.getters = new Map();
        this.setters = new Map();
        const type = (0, values_js_1.isFunction)(object) ? object : Object.getPrototypeOf(object)?.constructor;
        this.className = scope.path ?? ((0, values_js_1.isFunction)(type) ? type.name : '');
    }
    method(key, original, kind) {
        const call = (target, args) => Reflect.apply(original, target, args);
        if (!this.scope.coversMethod(key))
            return call;
        const names = this.scope.parameterNames(key);
        return this.advise(key, call, {
            ...(0, invoke_js_1.signatureOf)(original),
            kind,
            parameters: names.map((name) => name.replace(/^\.\.\./, '')),
            rest: names.find((name) => name.startsWith('...'))?.slice(3),
        });
    }
    getter(key) {
        const get = () => Reflect.get(this.object, key);
        if (!this.scope.coversProperty(key))
            return get;
        return remembered(this.getters, key, () => this.advise(key, get, { kind: 'getter' }));
    }
    setter(key) {
        const set = (_, [next]) => void (this.object[key] = next);
        if (!this.scope.coversProperty(key))
            return set;
        return remembered(this.setters, key, () => this.advise(key, set, { kind: 'setter', parameters: ['value'] }));
    }
    advise(name, body, signature) {
        const description = { ...signature, naming: 'Name it in "parameterNames"', exemption: '"contract"' };
        const member = (0, member_js_1.toMember)(description, this.className, name);
        const { advices } = (0, choose_js_1.choose)([{ from: 'wrap', marks: this.scope.settings.advices }], member, description);
        return advices.length ? (0, invoke_js_1.invokerFor)((0, plan_js_1.createPlan)(member, description, advices), body) : body;
    }
}
exports.Advised = Advised;
