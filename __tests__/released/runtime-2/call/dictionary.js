"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.adapterTo = void 0;
exports.hiddenKeysOf = hiddenKeysOf;
function hiddenKeysOf({ alias, typedBy }) {
    const keys = {};
    typedBy?.forEach((parameter, index) => Object.defineProperty(keys, `T${index + 1}`, {
        get() {
            return this[parameter]?.constructor;
        },
    }));
    if (!alias)
        return typedBy && keys;
    return Object.defineProperty(keys, alias, {
        get() {
            return this.value;
        },
        set(value) {
            this.value = value;
        },
    });
}
const adapterTo = (hiddenKeys) => hiddenKeys && ((literal) => Object.setPrototypeOf(literal, hiddenKeys));
exports.adapterTo = adapterTo;
