"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.createPlan = createPlan;
const advice_js_1 = require("../aspect/advice.js");
const observer_js_1 = require("../aspect/observer.js");
const errors_js_1 = require("../errors.js");
function createPlan(member, description, advices) {
    const prepared = advices.flatMap(({ prepare }) => (prepare ?? [])).concat(advices);
    const [entries, arounds, errors, exits, observers] = advice_js_1.HOOK_NAMES.map((hook) => prepared.filter(({ hooks }) => hooks[hook]));
    if (member.generator && arounds.length) {
        const exemption = (0, advice_js_1.exemptionOf)(description);
        throw (0, errors_js_1.misuse)(`around of ${arounds[0].name} cannot advise the generator ${(0, errors_js_1.labelOf)(member)}. Use ${exemption}.`);
    }
    return {
        member,
        description,
        advices: advices.flatMap(advice_js_1.partsOf),
        entries,
        arounds,
        errors,
        exits,
        observers: observers.map((advice) => ({ advice, observe: (0, observer_js_1.observerOf)(advice, member) })).reverse(),
        timed: exits.concat(observers).some(({ timed }) => timed),
    };
}
