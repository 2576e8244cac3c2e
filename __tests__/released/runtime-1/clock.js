"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.now = void 0;
/** Looks the clock up each time, because fake timers replace it. */
const now = () => (globalThis.performance ?? Date).now();
exports.now = now;
