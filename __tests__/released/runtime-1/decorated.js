"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Decorated = void 0;
const errors_js_1 = require("./errors.js");
const marks_js_1 = require("./marks.js");
const shared_js_1 = require("./shared.js");
const values_js_1 = require("./values.js");
/** A class or a member, as a place where decorators stand. */
class Decorated {
    constructor() {
        /** One slot a decorator, top to bottom. A composed decorator may leave several marks in its own. */
        this.slots = [];
        /** The members that an aspect here can reach. */
        this.sites = [];
    }
    link() {
        return (...args) => this.see(args);
    }
    use(owner, key) {
        const decorator = key === undefined ? owner : owner[key];
        if (!(0, values_js_1.isFunction)(decorator)) {
            throw (0, errors_js_1.misuse)(`A decorator of ${(0, errors_js_1.labelOf)(this)} is ${(0, values_js_1.kindOf)(decorator)}. Check its import and defineAspect.`);
        }
        // Attached now, not when applied: legacy decorators are applied after static initialisers have run.
        const mark = (0, marks_js_1.markOf)(decorator);
        const slot = mark ? [mark] : [];
        this.slots.push(slot);
        if (mark)
            return this.link();
        return (...args) => {
            this.see(args);
            const state = (0, shared_js_1.shared)();
            const outer = state.receive;
            state.receive = (inner, innerArgs) => this.receive(slot, args, inner, innerArgs);
            try {
                const result = decorator.apply(key !== undefined && (0, marks_js_1.contextOf)(args) ? owner : undefined, args);
                if ((0, marks_js_1.markOf)(result))
                    throw (0, errors_js_1.misuse)(`Call the factory on ${(0, errors_js_1.labelOf)(this)}: @${decorator.name}().`);
                return result;
            }
            finally {
                state.receive = outer;
            }
        };
    }
    /** Takes a mark that a composed decorator, called with `args`, has applied with `markArgs`. */
    receive(slot, args, mark, markArgs) {
        const [target, key] = markArgs;
        const context = (0, marks_js_1.contextOf)(markArgs);
        const own = (0, marks_js_1.contextOf)(args);
        const isHere = own
            ? context?.metadata === own.metadata && context?.name === own.name
            : key === args[1] && (key === undefined || target === args[0]);
        // Otherwise it may be a legacy class decorator that visits each member.
        const sites = isHere ? this.sites : this.sites.filter((site) => site.holder === target && site.name === key);
        for (const site of sites) {
            if (site.plan) {
                throw (0, errors_js_1.misuse)(`${(0, errors_js_1.labelOf)(site)} was called before ${mark.name} was applied. Call it later.`);
            }
            if (!isHere)
                site.slots.unshift([mark]);
        }
        // Decorators apply from the bottom up, so a later mark stands higher.
        if (isHere)
            slot.unshift(mark);
        return isHere || sites.length > 0;
    }
}
exports.Decorated = Decorated;
