"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.standInFor = standInFor;
const values_js_1 = require("../values.js");
const members_js_1 = require("./members.js");
const STAND_IN = Symbol.for('babel-plugin-aspects.stand-in');
function shadowOf(object) {
    const shadow = (0, values_js_1.isFunction)(object) ? function () { }.bind(null) : Array.isArray(object) ? [] : {};
    return Object.setPrototypeOf(shadow, { [Symbol.for('nodejs.util.inspect.custom')]: () => object });
}
function standInFor(object, scope, holder) {
    const members = new members_js_1.Members(object, scope, standInFor, holder?.members);
    const shadow = shadowOf(object);
    function describe(key) {
        let descriptor = Reflect.getOwnPropertyDescriptor(object, key);
        const pinned = Reflect.getOwnPropertyDescriptor(shadow, key);
        if (!descriptor)
            return void Reflect.deleteProperty(shadow, key);
        if (pinned && !pinned.configurable && !pinned.writable)
            return pinned;
        const { value, get, set, writable, enumerable, configurable } = descriptor;
        const frozen = !configurable && !writable;
        const isReplaceable = scope.coversProperty(key) || scope.settings.deep;
        if ((0, values_js_1.isFunction)(value))
            descriptor.value = members.read(key);
        else if (get || set || (frozen && isReplaceable && pinned?.configurable !== false)) {
            descriptor = {
                get: set && !get ? undefined : () => members.read(key),
                set: set && ((next) => members.write(key, next)),
                enumerable,
                configurable,
            };
        }
        if (!configurable || !Reflect.isExtensible(object))
            Reflect.defineProperty(shadow, key, descriptor);
        return descriptor;
    }
    function isExtensible() {
        if (Reflect.isExtensible(object))
            return true;
        if (Reflect.isExtensible(shadow)) {
            ownKeys().forEach(describe);
            Reflect.setPrototypeOf(shadow, Reflect.getPrototypeOf(object));
            Reflect.preventExtensions(shadow);
        }
        return false;
    }
    function has(key) {
        if (!Reflect.getOwnPropertyDescriptor(object, key))
            Reflect.deleteProperty(shadow, key);
        return Reflect.has(object, key);
    }
    function ownKeys() {
        Reflect.ownKeys(shadow).forEach(has);
        return Reflect.ownKeys(object);
    }
    const invoke = holder?.invoke ?? ((0, values_js_1.isFunction)(object) ? members.advised.method(object.name, object, 'function') : undefined);
    const standIn = new Proxy(shadow, {
        get: (_, key) => members.read(key),
        set(_, key, value, receiver) {
            if (receiver !== standIn)
                return Reflect.set(object, key, value, receiver);
            members.write(key, value);
            return true;
        },
        defineProperty(_, key, descriptor) {
            const stored = 'value' in descriptor ? { ...descriptor, value: members.inward(descriptor.value) } : descriptor;
            if (!Reflect.defineProperty(object, key, stored))
                return false;
            const current = Reflect.getOwnPropertyDescriptor(object, key);
            if (!current.configurable && Reflect.getOwnPropertyDescriptor(shadow, key)?.configurable !== false) {
                Reflect.defineProperty(shadow, key, 'value' in current && !(0, values_js_1.isFunction)(current.value) ? current : { ...describe(key), ...descriptor });
            }
            describe(key);
            return true;
        },
        deleteProperty: (_, key) => Reflect.deleteProperty(object, key) && Reflect.deleteProperty(shadow, key),
        getOwnPropertyDescriptor: (_, key) => describe(key),
        has: (_, key) => key === STAND_IN || has(key),
        ownKeys,
        getPrototypeOf: () => Reflect.getPrototypeOf(object),
        setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(object, prototype),
        isExtensible,
        preventExtensions: () => Reflect.preventExtensions(object) && !isExtensible(),
        apply: (_, target, args) => invoke(target, args),
        construct: (_, args, type) => Reflect.construct(object, args, type === standIn ? object : type),
    });
    members.standIn = standIn;
    if (!holder?.invoke)
        members.prepare();
    return standIn;
}
