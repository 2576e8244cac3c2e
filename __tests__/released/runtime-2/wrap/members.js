"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Members = void 0;
const invoke_js_1 = require("../call/invoke.js");
const reflection_js_1 = require("../reflection.js");
const follow_js_1 = require("../result/follow.js");
const when_settled_js_1 = require("../result/when-settled.js");
const values_js_1 = require("../values.js");
const advised_js_1 = require("./advised.js");
function findProperty(object, key) {
    const holder = (0, values_js_1.holderOf)(object, key);
    if (!holder)
        return { builtIn: false };
    const builtIn = key === 'constructor' ? holder !== object : (0, reflection_js_1.isBuiltInRoot)(holder);
    return { descriptor: Object.getOwnPropertyDescriptor(holder, key), builtIn };
}
class Members {
    constructor(object, scope, wrapInner, outer) {
        this.object = object;
        this.scope = scope;
        this.wrapInner = wrapInner;
        this.outer = outer;
        this.methods = new Map();
        this.inner = new WeakMap();
        this.advised = new advised_js_1.Advised(object, scope);
        this.originals = outer?.originals ?? new WeakMap();
    }
    prepare() {
        const { object, scope, advised } = this;
        if (!scope.settings.advices.some(({ enabled, hooks, attach }) => enabled && (attach ?? hooks.around)))
            return;
        for (let holder = object; holder; holder = Object.getPrototypeOf(holder)) {
            for (const key of Reflect.ownKeys(holder)) {
                const { descriptor, builtIn } = findProperty(object, key);
                if (builtIn || !descriptor)
                    continue;
                if ((0, values_js_1.isFunction)(descriptor.value))
                    this.read(key);
                else if (scope.leadsThrough(key))
                    this.standInAt(key, Reflect.get(object, key));
                if (descriptor.get && !scope.leadsThrough(key))
                    advised.getter(key);
                if (descriptor.set)
                    advised.setter(key);
            }
        }
    }
    read(key) {
        const { object } = this;
        const known = this.methods.get(key);
        if (known) {
            if (known.original === object[key])
                return known.standIn;
            this.methods.delete(key);
        }
        const { descriptor, builtIn } = findProperty(object, key);
        if (builtIn)
            return Reflect.get(object, key);
        if (!descriptor || (0, values_js_1.isFunction)(descriptor.value)) {
            const value = Reflect.get(object, key);
            if ((0, values_js_1.isFunction)(value))
                return this.method(key, value);
            if (value === undefined)
                return value;
        }
        const isStep = this.scope.leadsThrough(key) || this.scope.inside(key, descriptor?.value);
        return this.standInAt(key, isStep ? Reflect.get(object, key) : this.advised.getter(key)(object, []));
    }
    write(key, value) {
        this.advised.setter(key)(this.object, [this.inward(value)]);
    }
    inward(value) {
        return ((0, values_js_1.isObject)(value) && this.originals.get(value)) || value;
    }
    outward(value) {
        if (value === this.object)
            return this.standIn;
        return this.outer ? this.outer.outward(value) : value;
    }
    outwardResult(result, isPromised) {
        if (!(0, values_js_1.isObject)(result))
            return result;
        return isPromised || (0, follow_js_1.isFollowed)(result)
            ? (0, when_settled_js_1.whenSettled)(result, (value) => this.outward(value))
            : this.outward(result);
    }
    standInAt(key, found) {
        const value = this.outward(found);
        if (!this.scope.settings.deep || value !== found || !(0, values_js_1.isObject)(value) || key === 'prototype')
            return value;
        const byKey = this.inner.get(value) ?? new Map();
        this.inner.set(value, byKey);
        if (!byKey.has(key))
            byKey.set(key, (0, values_js_1.isFunction)(value) ? this.standInForMethod(key, value) : this.standInForPart(key, value));
        return byKey.get(key);
    }
    standInForPart(key, original) {
        const scope = this.scope.inside(key, original);
        if (!scope)
            return original;
        const standIn = this.wrapInner(original, scope, { members: this });
        this.originals.set(standIn, original);
        return standIn;
    }
    standInForMethod(key, original) {
        const advised = this.advised.method(key, original, 'method');
        const { deep } = this.scope.settings;
        const { async, generator } = (0, invoke_js_1.signatureOf)(original);
        const invoke = (target, args) => this.outwardResult(advised(target === this.standIn || !(0, values_js_1.isObject)(target) ? this.object : target, deep ? args.map((value) => ((0, values_js_1.isFunction)(value) ? value : this.inward(value))) : args), !!async && !generator);
        const scope = this.scope.inside(key, original);
        const standIn = scope
            ? this.wrapInner(original, scope, { members: this, invoke })
            : new Proxy(original, { apply: (_, target, args) => invoke(target, args) });
        this.originals.set(standIn, original);
        return standIn;
    }
    method(key, original) {
        const standIn = this.standInForMethod(key, original);
        this.methods.set(key, { original, standIn });
        return standIn;
    }
}
exports.Members = Members;
