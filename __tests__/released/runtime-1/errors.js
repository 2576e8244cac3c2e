"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.labelOf = exports.misuse = void 0;
const misuse = (message, extra) => Object.assign(new TypeError(`babel-plugin-aspects: ${message}`), extra);
exports.misuse = misuse;
const labelOf = ({ className, name }) => (className && `${className}.`) + String(name);
exports.labelOf = labelOf;
