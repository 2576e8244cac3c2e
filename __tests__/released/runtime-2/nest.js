"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.nest = nest;
const advice_js_1 = require("./aspect/advice.js");
const check_js_1 = require("./aspect/check.js");
const define_js_1 = require("./aspect/define.js");
const older_runtime_js_1 = require("./aspect/older-runtime.js");
const plan_js_1 = require("./call/plan.js");
const run_js_1 = require("./call/run.js");
const errors_js_1 = require("./errors.js");
const values_js_1 = require("./values.js");
const innermost = (outer, { call, proceed }) => {
    call.parameters = outer.parameters;
    return proceed();
};
function withLayer({ member, description }, layer, inner) {
    const plan = (0, plan_js_1.createPlan)(member, { ...description, alias: undefined, typedBy: undefined }, [layer]);
    const { begin, run } = (0, run_js_1.runnerFor)(plan, (call) => () => inner(call, call.whole));
    return (outer, whole) => {
        const call = begin(outer.target, outer.parameters);
        call.whole = whole;
        if (outer.arguments)
            call.arguments = outer.arguments;
        return run(call);
    };
}
function hooksFor(seat, layers) {
    const runLayers = seat.member.generator
        ? innermost
        : layers.reduceRight((inner, layer) => withLayer(seat, layer, inner), innermost);
    return { around: (call, proceed) => runLayers(call, { call: call, proceed }) };
}
function readOptions(options) {
    if (!(0, values_js_1.isObject)(options))
        throw (0, errors_js_1.misuse)(`nest takes options such as { name: 'Endpoint' }, not this ${(0, values_js_1.kindOf)(options)}.`);
    const unknown = Object.keys(options).find((key) => key !== 'name' && key !== 'order');
    if (unknown)
        throw (0, errors_js_1.misuse)(`nest has no option "${unknown}". It takes name and order.`);
    return (0, check_js_1.readSettings)(options, { name: 'nest', order: 0 });
}
function nest(aspects, options = {}) {
    const layers = (0, check_js_1.toAdvices)(aspects, 'nest');
    const advice = {
        ...readOptions(options),
        source: layers,
        aspect: layers,
        timed: false,
        enabled: layers.some(({ enabled }) => enabled),
        inherited: layers.some(({ inherited }) => inherited),
        hooks: { around: (_, proceed) => proceed() },
        layers,
    };
    return (0, define_js_1.aspectFor)((0, older_runtime_js_1.withAttach)(advice, (seat) => {
        const kept = layers.flatMap((layer) => (layer.enabled && seat.takes(layer) && (0, advice_js_1.attach)(layer, seat)) || []);
        return kept.length ? { ...advice, hooks: hooksFor(seat, kept), layers: kept } : undefined;
    }));
}
