"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.warnOnce = warnOnce;
const errors_js_1 = require("./errors.js");
const warned = new WeakMap();
function warnOnce(member, cause, message) {
    try {
        const causes = warned.get(member) ?? new Set();
        if (causes.has(cause))
            return;
        warned.set(member, causes.add(cause));
        console.warn(`${errors_js_1.PREFIX}${(0, errors_js_1.labelOf)(member) || '(anonymous)'}: ${message}`);
    }
    catch {
    }
}
