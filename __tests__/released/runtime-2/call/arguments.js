"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.argumentNames = argumentNames;
function define(parameters, key, value) {
    if (key === '__proto__')
        Object.defineProperty(parameters, key, { value, writable: true, enumerable: true, configurable: true });
    else
        parameters[key] = value;
}
function argumentNames(names, rest) {
    const fixed = rest === undefined ? names : names.slice(0, -1);
    const keys = fixed.slice();
    const nameAt = (index) => (keys[index] ??= `arg${index}`);
    function isUnchanged(parameters, given) {
        const count = Math.max(given.length, fixed.length);
        for (let index = 0; index < count; index++) {
            if (!Object.is(parameters[keys[index]], given[index]))
                return false;
        }
        return !(nameAt(count) in parameters);
    }
    return {
        toParameters(args) {
            const parameters = {};
            const count = rest === undefined ? Math.max(args.length, fixed.length) : fixed.length;
            for (let index = 0; index < count; index++)
                define(parameters, nameAt(index), args[index]);
            if (rest !== undefined)
                define(parameters, rest, args.slice(count));
            return parameters;
        },
        toArguments(parameters, given) {
            if (rest === undefined && isUnchanged(parameters, given))
                return given;
            const count = given.length;
            const args = [];
            for (let index = 0; index < fixed.length; index++)
                args.push(parameters[fixed[index]]);
            if (rest !== undefined) {
                if (parameters[rest].length)
                    return args.concat(parameters[rest]);
            }
            else {
                while (args.length < count || nameAt(args.length) in parameters)
                    args.push(parameters[nameAt(args.length)]);
            }
            while (args.length > count && args[args.length - 1] === undefined)
                args.pop();
            return args;
        },
    };
}
