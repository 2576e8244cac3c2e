"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.readOptions = readOptions;
exports.checkObject = checkObject;
const check_js_1 = require("../aspect/check.js");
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
    const { aspects, contract, parameterNames = {}, deep = false, ...unknown } = options;
    for (const key of Object.keys(unknown)) {
        throw (0, errors_js_1.misuse)(`${place} has no option "${key}". It takes aspects, contract, parameterNames and deep.`);
    }
    if (contract !== undefined && !(Array.isArray(contract) && contract.every(isKey))) {
        throw (0, errors_js_1.misuse)(`"contract" of ${place} must be an array of member names.`);
    }
    if (!(0, values_js_1.isObject)(parameterNames) || Array.isArray(parameterNames)) {
        throw (0, errors_js_1.misuse)(`"parameterNames" of ${place} must be an object, such as { add: ['by'] }.`);
    }
    if (typeof deep !== 'boolean')
        throw (0, errors_js_1.misuse)(`"deep" of ${place} must be true or false.`);
    return {
        place,
        deep,
        advices: (0, check_js_1.toAdvices)(aspects, place),
        contract: contract && new Set(contract.map((key) => (typeof key === 'number' ? String(key) : key))),
        parameterNames: new Map(Reflect.ownKeys(parameterNames).map((key) => {
            const names = Reflect.get(parameterNames, key);
            if (areNames(names))
                return [key, names.slice()];
            throw (0, errors_js_1.misuse)(`"parameterNames" of ${place} must give ${String(key)} an array of distinct names.`);
        })),
    };
}
const hasMember = (object, key) => (0, values_js_1.isObject)(object) && (key in object || Reflect.get(object, key) !== undefined);
function hasPath(object, [key, ...rest]) {
    return hasMember(object, key) && (!rest.length || hasPath(Reflect.get(object, key), rest));
}
function checkObject(object, { place, contract, parameterNames, deep }) {
    if (!(0, values_js_1.isObject)(object))
        throw (0, errors_js_1.misuse)(`${place} needs an object, but got ${(0, values_js_1.kindOf)(object)}.`);
    const requireIn = (option) => (_, key) => {
        const isPath = typeof key === 'string' && key.includes('.');
        if (hasMember(object, key) || (deep && isPath && hasPath(object, key.split('.'))))
            return;
        const cure = isPath && !deep ? 'A dotted path needs deep: true.' : 'Check its spelling.';
        throw (0, errors_js_1.misuse)(`"${option}" of ${place} names ${String(key)}, which the object lacks. ${cure}`);
    };
    contract?.forEach(requireIn('contract'));
    parameterNames.forEach(requireIn('parameterNames'));
}
