"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Decorated = void 0;
const advice_js_1 = require("../aspect/advice.js");
const decorator_js_1 = require("../aspect/decorator.js");
const shared_js_1 = require("../aspect/shared.js");
const errors_js_1 = require("../errors.js");
const values_js_1 = require("../values.js");
function isSamePlace(outer, inner) {
    const own = (0, advice_js_1.contextOf)(outer);
    const context = (0, advice_js_1.contextOf)(inner);
    if (own)
        return context?.metadata === own.metadata && context?.name === own.name;
    return inner[1] === outer[1] && (inner[1] === undefined || inner[0] === outer[0]);
}
class Decorated {
    constructor() {
        this.slots = [];
    }
    link() {
        return (...args) => this.see(args);
    }
    use(owner, key) {
        const decorator = key === undefined ? owner : owner[key];
        if (!(0, values_js_1.isFunction)(decorator)) {
            throw (0, errors_js_1.misuse)(`A decorator of ${(0, errors_js_1.labelOf)(this)} is ${(0, values_js_1.kindOf)(decorator)}. Check its import and defineAspect.`);
        }
        const mark = (0, decorator_js_1.markOf)(decorator);
        const slot = mark ? [mark] : [];
        this.slots.push(slot);
        if (mark)
            return this.link();
        return (...args) => {
            this.see(args);
            const state = (0, shared_js_1.shared)();
            const outer = state.receive;
            state.receive = this.receiverFor(slot, args);
            try {
                const result = decorator.apply(key !== undefined && (0, advice_js_1.contextOf)(args) ? owner : undefined, args);
                if ((0, decorator_js_1.markOf)(result))
                    throw (0, errors_js_1.misuse)(`Call the factory on ${(0, errors_js_1.labelOf)(this)}: @${decorator.name}().`);
                return result;
            }
            finally {
                state.receive = outer;
            }
        };
    }
    receiverFor(slot, args) {
        const receive = (mark, markArgs) => {
            if (isSamePlace(args, markArgs)) {
                this.checkOpen(mark);
                slot.unshift(mark);
                return true;
            }
            const members = this.membersAt(markArgs[0], markArgs[1]);
            for (const member of members) {
                member.checkOpen(mark);
                member.slots.unshift([mark]);
            }
            return members.length > 0;
        };
        receive.inherits = true;
        return receive;
    }
}
exports.Decorated = Decorated;
