"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.BriefCall = exports.BLANK_CALL = exports.isHermes = exports.ActiveCall = void 0;
exports.fail = fail;
const prototype = {
    get returnValue() {
        return this.result;
    },
    set returnValue(value) {
        this.result = value;
        this.assigned = true;
    },
    get state() {
        return (this.scratch ??= {});
    },
    [Symbol.for('nodejs.util.inspect.custom')]() {
        const { member, target, parameters, returnValue, error, failed, stopped, duration, state } = this;
        const given = this.arguments && { arguments: this.arguments };
        return { member, target, parameters, ...given, returnValue, error, failed, stopped, duration, state };
    },
};
function Call(member, target, parameters) {
    this.member = member;
    this.target = target;
    this.parameters = parameters;
    this.started = undefined;
    this.scratch = undefined;
    this.unsettled = undefined;
    this.pending = undefined;
    this.result = undefined;
    this.error = undefined;
    this.assigned = false;
    this.done = false;
    this.failed = false;
    this.stopped = false;
    this.entered = 0;
    this.exited = 0;
    this.duration = 0;
}
Call.prototype = prototype;
exports.ActiveCall = Call;
exports.isHermes = 'HermesInternal' in globalThis;
exports.BLANK_CALL = new exports.ActiveCall(undefined, undefined, {});
function Brief(member, target, parameters) {
    this.member = member;
    this.target = target;
    this.parameters = parameters;
}
Brief.prototype = exports.BLANK_CALL;
exports.BriefCall = Brief;
function fail(call, error) {
    call.failed = true;
    call.error = error;
}
