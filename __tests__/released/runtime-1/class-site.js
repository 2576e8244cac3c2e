"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.classSiteV1 = void 0;
const decorated_js_1 = require("./decorated.js");
const shared_js_1 = require("./shared.js");
const site_js_1 = require("./site.js");
/** One evaluation of a class. A class factory called twice makes two. */
class ClassSite extends decorated_js_1.Decorated {
    constructor(name) {
        super();
        this.name = name;
        this.className = '';
    }
    see([type]) {
        this.capture(type);
    }
    member(description, getter) {
        const site = new site_js_1.Site(description, this.name, this.slots);
        if (getter) {
            site.slots = getter.slots;
            getter.sites.push(site);
        }
        this.sites.push(site);
        return site;
    }
    capture(type) {
        // A class decorator may have replaced the class, and `aspectsOf` has to know both.
        (0, shared_js_1.shared)().classes.set(type, this.sites);
        for (const site of this.sites) {
            // Each static initialiser calls this, and only the first call has anything to find.
            if (site.holder)
                continue;
            site.holder = (site.description.static ? type : type.prototype);
            site.take(Object.getOwnPropertyDescriptor(site.holder, site.name));
        }
    }
    define(type) {
        this.capture(type);
        for (const site of this.sites)
            site.seal();
        return type;
    }
}
/** Called by woven code. */
const classSiteV1 = (className) => new ClassSite(className);
exports.classSiteV1 = classSiteV1;
