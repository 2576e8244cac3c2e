"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.withAttach = withAttach;
const decorator_js_1 = require("./decorator.js");
const hooks_js_1 = require("./hooks.js");
const observer_js_1 = require("./observer.js");
function withAttach(advice, attach) {
    const own = advice.hooks;
    const mayGoAround = !!own.around || !(0, hooks_js_1.hasHook)(own);
    const attached = new WeakMap();
    function adviceOf({ member }) {
        if (!attached.has(member)) {
            const found = attach({ member, description: {}, from: 'class', takes: () => true });
            const isUnforeseen = (found?.hooks.onError && !own.onError) || (found?.hooks.around && !mayGoAround);
            if (isUnforeseen)
                throw (0, decorator_js_1.needsNewerRuntime)(advice.name);
            attached.set(member, found ?? { ...advice, hooks: {} });
        }
        return attached.get(member);
    }
    const hooks = {
        onEntry: (call) => adviceOf(call).hooks.onEntry?.(call),
        onError: own.onError && ((call) => adviceOf(call).hooks.onError?.(call)),
        onExit(call) {
            const found = adviceOf(call);
            const answer = found.hooks.onExit?.(call);
            const { returnValue } = call;
            if (found.hooks.onSettled)
                (0, observer_js_1.observerOf)(found, call.member)(call);
            call.returnValue = returnValue;
            return answer;
        },
    };
    if (mayGoAround) {
        hooks.around = (call, proceed) => {
            const found = adviceOf(call).hooks;
            return found.around ? found.around(call, proceed) : proceed();
        };
    }
    return { ...advice, hooks, attach };
}
