"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.shared = exports.SHARED = void 0;
exports.SHARED = Symbol.for('babel-plugin-aspects');
const shared = () => (globalThis[exports.SHARED] ??= { classes: new WeakMap(), instances: new WeakMap() });
exports.shared = shared;
