"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.adaptClass = adaptClass;
exports.useContainer = useContainer;
const errors_js_1 = require("./errors.js");
const hook_names_js_1 = require("./hook-names.js");
const shared_js_1 = require("./shared.js");
const values_js_1 = require("./values.js");
function instantiate(type) {
    const { container, instances } = (0, shared_js_1.shared)();
    try {
        const instance = (container ? container(type) : new type());
        for (const hook of hook_names_js_1.HOOK_NAMES) {
            // Members were prepared for the prototype's hooks, so one that only the instance has would never run.
            if (!type.prototype[hook] !== !instance?.[hook])
                throw (0, errors_js_1.misuse)(`${hook} must be a method.`);
        }
        instances.set(type, instance);
        return instance;
    }
    catch (cause) {
        throw (0, errors_js_1.misuse)(`Could not make the aspect ${type.name}. Check useContainer. ${String(cause)}`, { cause });
    }
}
/** Hooks that stand in for an instance that cannot be made yet: classes are defined before containers exist. */
function adaptClass(type) {
    const state = (0, shared_js_1.shared)();
    const instance = () => state.instances.get(type) ?? instantiate(type);
    const hooks = {};
    for (const hook of hook_names_js_1.HOOK_NAMES) {
        if (type.prototype[hook])
            hooks[hook] = (...args) => instance()[hook](...args);
    }
    return { hooks, prepare: { hooks: { onEntry: () => void instance() } } };
}
/**
 * Has aspect classes made by `resolve` instead of `new`, or by `new` again if it is left out.
 * Instances made earlier are forgotten.
 */
function useContainer(resolve) {
    if (resolve !== undefined && !(0, values_js_1.isFunction)(resolve)) {
        throw (0, errors_js_1.misuse)('useContainer needs a function, such as (type) => container.get(type).');
    }
    Object.assign((0, shared_js_1.shared)(), { container: resolve, instances: new WeakMap() });
}
