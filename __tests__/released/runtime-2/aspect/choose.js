"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.choose = choose;
const warn_js_1 = require("../warn.js");
const advice_js_1 = require("./advice.js");
const offersIn = (levels) => levels.flatMap(({ marks }, depth) => marks
    .filter(advice_js_1.isAdvice)
    .flatMap((whole) => (0, advice_js_1.partsOf)(whole).map((advice) => ({ advice, depth, isLayer: advice !== whole, isExempt: false }))));
function offersNamed(offers, named, depth) {
    let meant = offers.filter(({ advice }) => advice.source === named.source);
    if (!meant.length && named.group !== undefined)
        meant = offers.filter(({ advice }) => advice.group === named.group);
    const outer = meant.filter((offer) => offer.depth < depth);
    const beside = meant.filter((offer) => offer.depth === depth && offer.isLayer);
    return outer.length
        ? [...outer, ...beside.filter(({ advice }) => outer.some((offer) => offer.advice === advice))]
        : beside;
}
function exempt(offers, levels) {
    const exempted = [];
    levels.forEach(({ marks }, depth) => {
        for (const mark of marks) {
            if ((0, advice_js_1.isAdvice)(mark))
                continue;
            if (!mark.exempts.length)
                for (const offer of offers)
                    offer.isExempt ||= offer.depth < depth;
            for (const named of mark.named ?? mark.exempts.map((source) => ({ name: '', source }))) {
                for (const offer of offersNamed(offers, named, depth)) {
                    offer.isExempt = true;
                    exempted.push(named);
                }
            }
        }
    });
    return exempted;
}
function warnOfDoubles(member, running) {
    for (const { advice, depth } of running) {
        const { name, source, group, order } = advice;
        const isDouble = (outer) => outer.depth < depth &&
            outer.advice.source !== source &&
            outer.advice.group === group &&
            outer.advice.order === order;
        if (group === undefined || !running.some(isDouble))
            continue;
        (0, warn_js_1.warnOnce)(member, group, `${name} runs twice, as it also comes from the class or a pointcut. Add @without(${Object(group).name || name}) ` +
            'to replace that one, or give them different orders to keep both.');
    }
}
function choose(levels, member, description, wants = (advice) => advice.enabled) {
    const all = offersIn(levels);
    const exempted = exempt(all, levels);
    const offers = all.filter(({ advice, isExempt }) => !isExempt && wants(advice));
    const stacked = new Map();
    for (const offer of offers)
        if (!offer.isLayer)
            stacked.set(offer.advice.source, offer);
    const placed = Array.from(stacked.keys());
    const inOrder = Array.from(stacked.values()).sort(({ advice: a }, { advice: b }) => a.order - b.order || placed.indexOf(a.source) - placed.indexOf(b.source));
    const attached = new Map();
    const layered = new Set();
    for (const isNest of [false, true]) {
        for (const { advice, depth } of inOrder.filter((offer) => !!offer.advice.layers === isNest)) {
            function takes(layer) {
                const isOffered = offers.some((offer) => offer.advice === layer && offer.depth === depth);
                const isStacked = layer.layers ? stacked.has(layer.source) : attached.get(layer.source);
                if (!isOffered || isStacked || layered.has(layer.source))
                    return false;
                layered.add(layer.source);
                return true;
            }
            attached.set(advice.source, (0, advice_js_1.attach)(advice, { member, description, from: levels[depth].from, takes }));
        }
    }
    const advices = inOrder.flatMap(({ advice }) => attached.get(advice.source) ?? []);
    const sources = advices.flatMap(advice_js_1.partsOf).map(({ source }) => source);
    warnOfDoubles(member, offers.filter(({ advice }) => sources.includes(advice.source)));
    return { advices, exempted };
}
