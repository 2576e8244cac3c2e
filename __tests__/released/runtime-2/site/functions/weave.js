"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.functionSiteV1 = void 0;
exports.weave = weave;
const not_woven_js_1 = require("../../aspect/not-woven.js");
const errors_js_1 = require("../../errors.js");
const function_site_js_1 = require("./function-site.js");
const functionSiteV1 = (description) => new function_site_js_1.FunctionSite({ ...description, ownName: description.name });
exports.functionSiteV1 = functionSiteV1;
function weave(aspects, fn, site) {
    if (!site?.hold) {
        throw (0, errors_js_1.misuse)(`This call of weave was not woven. ${not_woven_js_1.HOW_TO_WEAVE} ` +
            'If this file is woven, import weave straight from "babel-plugin-aspects/runtime".');
    }
    return site.hold(fn, () => aspects);
}
