"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __exportStar = (this && this.__exportStar) || function(m, exports) {
    for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.tuneV1 = exports.pointcutV1 = exports.inheritV1 = exports.classSiteV1 = exports.wrapMany = exports.wrapLazy = exports.wrap = exports.warnOnce = exports.aspectsOf = exports.whenSettled = exports.isLazy = exports.isControlFlow = exports.nest = exports.without = exports.defineAspect = exports.useContainer = void 0;
var container_js_1 = require("./aspect/container.js");
Object.defineProperty(exports, "useContainer", { enumerable: true, get: function () { return container_js_1.useContainer; } });
var define_js_1 = require("./aspect/define.js");
Object.defineProperty(exports, "defineAspect", { enumerable: true, get: function () { return define_js_1.defineAspect; } });
var without_js_1 = require("./aspect/without.js");
Object.defineProperty(exports, "without", { enumerable: true, get: function () { return without_js_1.without; } });
var nest_js_1 = require("./nest.js");
Object.defineProperty(exports, "nest", { enumerable: true, get: function () { return nest_js_1.nest; } });
var control_flow_js_1 = require("./result/control-flow.js");
Object.defineProperty(exports, "isControlFlow", { enumerable: true, get: function () { return control_flow_js_1.isControlFlow; } });
var kinds_js_1 = require("./result/kinds.js");
Object.defineProperty(exports, "isLazy", { enumerable: true, get: function () { return kinds_js_1.isLazy; } });
var when_settled_js_1 = require("./result/when-settled.js");
Object.defineProperty(exports, "whenSettled", { enumerable: true, get: function () { return when_settled_js_1.whenSettled; } });
var aspects_of_js_1 = require("./site/aspects-of.js");
Object.defineProperty(exports, "aspectsOf", { enumerable: true, get: function () { return aspects_of_js_1.aspectsOf; } });
var warn_js_1 = require("./warn.js");
Object.defineProperty(exports, "warnOnce", { enumerable: true, get: function () { return warn_js_1.warnOnce; } });
var index_js_1 = require("./wrap/index.js");
Object.defineProperty(exports, "wrap", { enumerable: true, get: function () { return index_js_1.wrap; } });
Object.defineProperty(exports, "wrapLazy", { enumerable: true, get: function () { return index_js_1.wrapLazy; } });
Object.defineProperty(exports, "wrapMany", { enumerable: true, get: function () { return index_js_1.wrapMany; } });
__exportStar(require("./site/functions/index.js"), exports);
var class_site_js_1 = require("./site/class-site.js");
Object.defineProperty(exports, "classSiteV1", { enumerable: true, get: function () { return class_site_js_1.classSiteV1; } });
var inherited_js_1 = require("./site/inherited.js");
Object.defineProperty(exports, "inheritV1", { enumerable: true, get: function () { return inherited_js_1.inheritV1; } });
var pointcut_js_1 = require("./site/pointcut.js");
Object.defineProperty(exports, "pointcutV1", { enumerable: true, get: function () { return pointcut_js_1.pointcutV1; } });
var tune_js_1 = require("./site/tune.js");
Object.defineProperty(exports, "tuneV1", { enumerable: true, get: function () { return tune_js_1.tuneV1; } });
