"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HOW_TO_WEAVE = void 0;
exports.notWoven = notWoven;
const errors_js_1 = require("../errors.js");
const values_js_1 = require("../values.js");
const advice_js_1 = require("./advice.js");
exports.HOW_TO_WEAVE = 'Add babel-plugin-aspects/preset to Babel (in Next.js, add a Babel config), ' +
    'babel-plugin-aspects/unplugin to a bundler, Vitest or Bun, or babel-plugin-aspects/register to Node or tsx. ' +
    'tsc alone cannot weave a file.';
function notWoven(name, args) {
    const [target, key, descriptor] = args;
    const context = (0, advice_js_1.contextOf)(args);
    const subject = name === 'aspect' ? 'An aspect' : name;
    const old = Object(target);
    if (key === undefined && !(0, values_js_1.isFunction)(target) && old[Symbol.toStringTag] !== 'Descriptor') {
        return (0, errors_js_1.misuse)(`${subject} takes no options.`);
    }
    const ownName = (0, values_js_1.isFunction)(target) ? target.name : (old.key ?? 'a class');
    const place = String(context ? context.name : (key ?? ownName));
    if (typeof descriptor === 'number')
        return (0, errors_js_1.misuse)(`${subject} is on a parameter of ${place}. Move it to the method.`);
    const isField = context
        ? context.kind === 'field'
        : key !== undefined && (!descriptor || 'initializer' in Object(descriptor));
    const forField = 'Make a plain field an accessor. If it holds a function literal, its file was not woven. ';
    return (0, errors_js_1.misuse)(`${subject} is on ${place}, which was not woven. ${isField ? forField : ''}${exports.HOW_TO_WEAVE} If this file is woven, check "ignore".`);
}
