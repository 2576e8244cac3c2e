"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HOOK_NAMES = void 0;
exports.HOOK_NAMES = ['onEntry', 'around', 'onError', 'onExit'];
