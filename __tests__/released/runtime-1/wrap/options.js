"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.readOptions = readOptions;
exports.checkObject = checkObject;
const aspect_list_js_1 = require("../aspect-list.js");
const errors_js_1 = require("../errors.js");
const values_js_1 = require("../values.js");
const isKey = (key) => ['string', 'number', 'symbol'].includes(typeof key);
const areNames = (names) => Array.isArray(names) &&
    names.every((name, index) => typeof name === 'string' &&
        names.indexOf(name) === index &&
        (!name.startsWith('...') || index === names.length - 1));
function readOptions(options, place) {
    if (!(0, values_js_1.isObject)(options) || Array.isArray(options))
        throw (0, errors_js_1.misuse)(`${place} needs options, such as { aspects: [Audit] }.`);
    const { aspects, contract, parameterNames = {}, ...unknown } = options;
    for (const key of Object.keys(unknown)) {
        throw (0, errors_js_1.misuse)(`${place} has no option "${key}". It takes aspects, contract and parameterNames.`);
    }
    if (contract !== undefined && !(Array.isArray(contract) && contract.every(isKey))) {
        throw (0, errors_js_1.misuse)(`"contract" of ${place} must be an array of member names.`);
    }
    if (!(0, values_js_1.isObject)(parameterNames) || Array.isArray(parameterNames)) {
        throw (0, errors_js_1.misuse)(`"parameterNames" of ${place} must be an object, such as { add: ['by'] }.`);
    }
    return {
        place,
        advices: (0, aspect_list_js_1.toAdvices)(aspects, place),
        contract: contract && new Set(contract.map((key) => (typeof key === 'number' ? String(key) : key))),
        parameterNames: new Map(Reflect.ownKeys(parameterNames).map((key) => {
            const names = Reflect.get(parameterNames, key);
            if (areNames(names))
                return [key, names.slice()];
            throw (0, errors_js_1.misuse)(`"parameterNames" of ${place} must give ${String(key)} an array of distinct names.`);
        })),
    };
}
function checkObject(object, { place, contract, parameterNames }) {
    if (!(0, values_js_1.isObject)(object))
        throw (0, errors_js_1.misuse)(`${place} needs an object, but got ${(0, values_js_1.kindOf)(object)}.`);
    const requireIn = (option) => (_, key) => {
        // Some clients are proxies that make their members up when asked.
        if (key in object || Reflect.get(object, key) !== undefined)
            return;
        throw (0, errors_js_1.misuse)(`"${option}" of ${place} names ${String(key)}, which the object lacks. Check its spelling.`);
    };
    contract?.forEach(requireIn('contract'));
    parameterNames.forEach(requireIn('parameterNames'));
}
