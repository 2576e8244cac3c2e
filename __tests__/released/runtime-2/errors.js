"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.labelOf = exports.misuse = exports.PREFIX = void 0;
exports.PREFIX = 'babel-plugin-aspects: ';
const misuse = (message, extra) => Object.assign(new TypeError(exports.PREFIX + message), extra);
exports.misuse = misuse;
const labelOf = ({ className, name }) => (className && `${className}.`) + String(name);
exports.labelOf = labelOf;
