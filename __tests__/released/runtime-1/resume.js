"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.resumableSteps = resumableSteps;
const call_js_1 = require("./call.js");
const fast_path_js_1 = require("./fast-path.js");
/**
 * The steps of a member with `around`. `proceed` runs the body by calling the woven function again, with
 * the site marked as resuming, and that call runs no hook. Its arguments are blanks, so that no getter or
 * default runs twice; the body then takes the real values from the dictionary.
 */
function resumableSteps(site, plan) {
    const blanks = plan.description.blanks ?? plan.member.parameterNames;
    const steps = (0, fast_path_js_1.stepsFor)(plan, (call) => {
        site.resuming = call;
        try {
            return (site.originals?.get(call.target) ?? site.original).apply(call.target, blanks);
        }
        finally {
            site.resuming = undefined;
        }
    });
    return {
        ...steps,
        begin(target, parameters) {
            const outer = site.resuming;
            if (!outer)
                return steps.begin(target, parameters);
            site.resuming = undefined;
            const call = new call_js_1.ActiveCall(outer.member, target, outer.parameters);
            call.step = call_js_1.RESUMED;
            if (outer.arguments)
                call.arguments = outer.arguments;
            return call;
        },
        enter: (call) => call.step === call_js_1.RESUMED || steps.enter(call),
        exit: fast_path_js_1.exitPlainly,
    };
}
