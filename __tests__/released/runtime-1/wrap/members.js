"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Members = void 0;
const values_js_1 = require("../values.js");
const advise_js_1 = require("./advise.js");
/** Bounds what is kept for an array or a dictionary, whose keys have no end. */
const MOST_PROPERTIES = 1024;
const hasOwn = (object, key) => Object.prototype.hasOwnProperty.call(object, key);
/** `Object.prototype` or `Function.prototype`, of any realm. */
const isBuiltInRoot = (holder) => hasOwn(holder, 'constructor') &&
    (hasOwn(holder, 'isPrototypeOf') || ((0, values_js_1.isFunction)(holder) && hasOwn(holder, Symbol.hasInstance)));
function findProperty(object, key) {
    for (let holder = object; holder; holder = Object.getPrototypeOf(holder)) {
        const descriptor = Object.getOwnPropertyDescriptor(holder, key);
        if (descriptor)
            return { descriptor, builtIn: key === 'constructor' ? holder !== object : isBuiltInRoot(holder) };
    }
    return { builtIn: false };
}
function remember(cache, key, invoke) {
    if (cache.size >= MOST_PROPERTIES)
        cache.clear();
    cache.set(key, invoke);
    return invoke;
}
/** The advised members of one wrapped object, each worked out on first use. */
class Members {
    constructor(object, settings) {
        this.object = object;
        this.settings = settings;
        this.methods = new Map();
        this.originals = new WeakMap();
        this.getters = new Map();
        this.setters = new Map();
        const type = (0, values_js_1.isFunction)(object) ? object : Object.getPrototypeOf(object)?.constructor;
        this.className = (0, values_js_1.isFunction)(type) ? type.name : '';
        if (settings.advices.some(({ enabled, hooks }) => enabled && hooks.around))
            this.prepareMethods();
    }
    covers(key) {
        return this.settings.contract?.has(key) ?? true;
    }
    read(key) {
        const { object } = this;
        const known = this.methods.get(key);
        if (known) {
            if (known.original === object[key])
                return known.advised;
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
        const getter = this.getters.get(key) ??
            remember(this.getters, key, this.advised(key, () => Reflect.get(object, key), { kind: 'getter' }));
        return this.outward(getter(object, []));
    }
    write(key, value) {
        const { object } = this;
        const setter = this.setters.get(key) ??
            remember(this.setters, key, this.advised(key, (_, [next]) => void (object[key] = next), {
                kind: 'setter',
                parameters: ['value'],
            }));
        setter(object, [this.inward(value)]);
    }
    method(key, original) {
        const invoke = this.invoker(key, original, 'method');
        // A proxy keeps the function's name, length and properties, and lets a class be constructed.
        const advised = new Proxy(original, {
            // Private fields and built-in objects need the original as `this`.
            apply: (_, target, args) => this.outward(invoke(target === this.standIn || !(0, values_js_1.isObject)(target) ? this.object : target, args)),
        });
        this.methods.set(key, { original, advised });
        this.originals.set(advised, original);
        return advised;
    }
    invoker(key, original, kind) {
        const tag = String(original[Symbol.toStringTag]);
        const names = this.settings.parameterNames.get(key) ?? [];
        return this.advised(key, (target, args) => Reflect.apply(original, target, args), {
            kind,
            async: tag.startsWith('Async'),
            generator: tag.endsWith('GeneratorFunction'),
            parameters: names.map((name) => name.replace(/^\.\.\./, '')),
            rest: names.find((name) => name.startsWith('...'))?.slice(3),
        });
    }
    /** A method that was read from the stand-in and is put back, as a spy does, must not be advised twice. */
    inward(value) {
        return ((0, values_js_1.isFunction)(value) && this.originals.get(value)) || value;
    }
    /** A chained call such as `a.set(1).set(2)` must not escape the aspects. */
    outward(value) {
        return value === this.object ? this.standIn : value;
    }
    advised(name, body, description) {
        return this.covers(name) ? (0, advise_js_1.advise)(body, { name, ...description }, this.className, this.settings.advices) : body;
    }
    /** Finds a generator that `around` cannot advise now, not at its first use. */
    prepareMethods() {
        for (let holder = this.object; holder; holder = Object.getPrototypeOf(holder)) {
            for (const key of Reflect.ownKeys(holder)) {
                const { descriptor, builtIn } = findProperty(this.object, key);
                if (!builtIn && (0, values_js_1.isFunction)(descriptor?.value))
                    this.read(key);
            }
        }
    }
}
exports.Members = Members;
