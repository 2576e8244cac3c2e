"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.toMember = toMember;
function toMember(description, className, name) {
    const member = {
        name,
        className,
        kind: description.kind ?? 'method',
        static: !!description.static,
        private: !!description.private,
        async: !!description.async,
        generator: !!description.generator,
        parameterNames: Object.freeze(description.parameters ?? []),
        typeParameters: Object.freeze(description.typeParameters ?? []),
        returnType: description.returnType,
    };
    const unlisted = {
        restParameter: { value: description.rest },
        parameterPaths: { value: description.parameterPaths },
    };
    return Object.freeze(Object.defineProperties(member, unlisted));
}
