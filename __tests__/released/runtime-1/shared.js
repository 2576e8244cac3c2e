"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.shared = exports.SHARED = void 0;
/** The key of this state on the global object, and of the mark on a decorator. */
exports.SHARED = Symbol.for('babel-plugin-aspects');
const shared = () => (globalThis[exports.SHARED] ??= { classes: new WeakMap(), instances: new WeakMap() });
exports.shared = shared;
