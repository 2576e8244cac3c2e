"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Scope = void 0;
const kinds_js_1 = require("../result/kinds.js");
const values_js_1 = require("../values.js");
function isBuiltInData(value) {
    const type = Object.getPrototypeOf(value)?.constructor;
    const isGlobal = (0, values_js_1.isFunction)(type) && type !== Object && Reflect.get(globalThis, type.name) === type;
    return isGlobal || Array.isArray(value) || ArrayBuffer.isView(value) || (0, kinds_js_1.isPromise)(value);
}
class Scope {
    constructor(settings, path, isWhole = !settings.contract) {
        this.settings = settings;
        this.path = path;
        this.isWhole = isWhole;
    }
    coversMethod(key) {
        return this.isWhole || this.names(key);
    }
    coversProperty(key) {
        return this.path === undefined ? this.coversMethod(key) : this.names(key);
    }
    parameterNames(key) {
        return this.settings.parameterNames.get(this.pathTo(key)) ?? [];
    }
    leadsThrough(key) {
        const { deep, contract = [], parameterNames } = this.settings;
        const start = `${String(this.pathTo(key))}.`;
        return deep && [...contract, ...parameterNames.keys()].some((path) => String(path).startsWith(start));
    }
    inside(key, value) {
        if (!this.settings.deep || !(0, values_js_1.isObject)(value))
            return undefined;
        const isWhole = this.coversMethod(key);
        const isWanted = this.names(key) || this.leadsThrough(key) || (isWhole && ((0, values_js_1.isFunction)(value) || !isBuiltInData(value)));
        return isWanted ? new Scope(this.settings, String(this.pathTo(key)), isWhole) : undefined;
    }
    names(key) {
        return !!this.settings.contract?.has(this.pathTo(key));
    }
    pathTo(key) {
        return this.path === undefined ? key : `${this.path}.${String(key)}`;
    }
}
exports.Scope = Scope;
