"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.functionSiteV1 = void 0;
exports.weave = weave;
const aspect_list_js_1 = require("./aspect-list.js");
const errors_js_1 = require("./errors.js");
const site_js_1 = require("./site.js");
/** Called by woven code. */
const functionSiteV1 = (description) => new site_js_1.Site(description, '', []);
exports.functionSiteV1 = functionSiteV1;
// The plugin adds the third argument.
function weave(aspects, literal, site) {
    if (!site?.seal) {
        throw (0, errors_js_1.misuse)('This call of weave was not woven. Add babel-plugin-aspects to the Babel config of its file, ' +
            'and import weave straight from "babel-plugin-aspects/runtime".');
    }
    // As an argument, the literal has lost the name that it would have got from its variable.
    Object.defineProperty(literal, 'name', { value: site.name, configurable: true });
    site.slots.push((0, aspect_list_js_1.toAdvices)(aspects, `weave of ${(0, errors_js_1.labelOf)(site) || 'a function'}`));
    site.take(literal);
    site.seal();
    return literal;
}
