"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.ActiveCall = exports.isHermes = exports.RESUMED = void 0;
exports.fail = fail;
/** `step` of a call that `proceed` made to run the body alone. */
exports.RESUMED = -1;
const prototype = {
    get returnValue() {
        return this.value;
    },
    set returnValue(value) {
        this.value = value;
        this.assigned = true;
    },
    get state() {
        return (this.scratch ??= {});
    },
};
/** Every field is set here, so that all calls have one hidden class and V8 can drop the object altogether. */
function Call(member, target, parameters) {
    this.member = member;
    this.target = target;
    this.parameters = parameters;
    // One by one, which is less bytecode than a chain.
    this.started = undefined;
    this.scratch = undefined;
    this.value = undefined;
    this.pending = undefined;
    this.result = undefined;
    this.error = undefined;
    this.assigned = false;
    this.done = false;
    this.failed = false;
    this.step = 0;
    this.duration = 0;
}
Call.prototype = prototype;
/** Hermes copies a literal whole, but adds a constructor's fields one by one, which takes four times as long. */
function HermesCall(member, target, parameters) {
    const fields = {
        member,
        target,
        parameters,
        started: undefined,
        scratch: undefined,
        value: undefined,
        pending: undefined,
        result: undefined,
        error: undefined,
        assigned: false,
        done: false,
        failed: false,
        step: 0,
        duration: 0,
    };
    return Object.setPrototypeOf(fields, prototype);
}
exports.isHermes = 'HermesInternal' in globalThis;
exports.ActiveCall = (exports.isHermes ? HermesCall : Call);
function fail(call, error) {
    call.failed = true;
    call.error = error;
    return false;
}
