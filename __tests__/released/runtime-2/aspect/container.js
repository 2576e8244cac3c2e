"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.adaptClass = adaptClass;
exports.useContainer = useContainer;
const errors_js_1 = require("../errors.js");
const values_js_1 = require("../values.js");
const advice_js_1 = require("./advice.js");
const hooks_js_1 = require("./hooks.js");
const shared_js_1 = require("./shared.js");
const METHODS = [...advice_js_1.HOOK_NAMES, 'forMember'];
function instantiate(type) {
    const { container, instances } = (0, shared_js_1.shared)();
    try {
        const instance = (container ? container(type) : new type());
        for (const hook of METHODS) {
            if (!type.prototype[hook] !== !instance?.[hook])
                throw (0, errors_js_1.misuse)(`${hook} must be a method.`);
        }
        (0, hooks_js_1.warnOfLateSettings)(instance, type, { className: '', name: String(type.name) }, 'Make it static');
        instances.set(type, instance);
        return instance;
    }
    catch (cause) {
        throw (0, errors_js_1.misuse)(`Could not make the aspect ${type.name}. Check useContainer. ${String(cause)}`, { cause });
    }
}
function adaptClass(type) {
    const state = (0, shared_js_1.shared)();
    const instance = () => state.instances.get(type) ?? instantiate(type);
    const hooks = { forMember: type.forMember?.bind(type) };
    for (const hook of METHODS) {
        if (type.prototype[hook])
            hooks[hook] = (...args) => instance()[hook](...args);
    }
    return { hooks, prepare: { hooks: { onEntry: () => void instance() } } };
}
function useContainer(resolve) {
    if (resolve !== undefined && !(0, values_js_1.isFunction)(resolve)) {
        throw (0, errors_js_1.misuse)('useContainer needs a function, such as (type) => container.get(type).');
    }
    Object.assign((0, shared_js_1.shared)(), { container: resolve, instances: new WeakMap() });
}
