"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.createPlan = createPlan;
const errors_js_1 = require("./errors.js");
const hook_names_js_1 = require("./hook-names.js");
const member_js_1 = require("./member.js");
/** `candidates` come in the order that breaks ties. `exemption` is how the user leaves a member out, for errors. */
function createPlan(description, className, name, candidates, exemption) {
    const member = (0, member_js_1.toMember)(description, className, name);
    const advices = candidates
        .filter((advice, index) => advice.enabled && candidates.findIndex(({ source }) => source === advice.source) === index)
        // Older Hermes does not sort stably.
        .sort((a, b) => a.order - b.order || candidates.indexOf(a) - candidates.indexOf(b));
    const prepared = advices.flatMap(({ prepare }) => (prepare ?? [])).concat(advices);
    const [entries, arounds, errors, exits] = hook_names_js_1.HOOK_NAMES.map((hook) => prepared.filter(({ hooks }) => hooks[hook]));
    if (member.generator && arounds.length) {
        throw (0, errors_js_1.misuse)(`around of ${arounds[0].name} cannot advise the generator ${(0, errors_js_1.labelOf)(member)}. Use ${exemption}.`);
    }
    return { member, description, advices, entries, arounds, errors, exits, timed: exits.some(({ timed }) => timed) };
}
