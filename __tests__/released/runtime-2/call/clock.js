"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.now = void 0;
const now = () => (globalThis.performance ?? Date).now();
exports.now = now;
