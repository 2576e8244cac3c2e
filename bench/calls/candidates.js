// How each candidate writes the same advice. `aspect` gives the source of aspect number `k`, which is
// written out anew for each so that no two share code. `method` gives an advised method.
const { onEntry, onExit } = require('./program');

const has = (kase, hook) => kase.hooks.includes(hook);
const when = (condition, text) => (condition ? text : '');
const plain = ({ head, body }, decorators = []) => `${decorators.join(' ')} ${head} { ${body} return result; }`;

/** These libraries have no names for parameters, so the position of `amount` goes with the method's name. */
const amountIn = (args, name) => `${args}[positions[${name}]]`;

/** Runs `then` on a method's result, which for an async method is a promise. */
const settled = (kase, result, then) =>
  kase.async ? `${result}.then((value) => { ${then('value')} return value; })` : `{ ${then(result)} }`;

const hand = {
  title: 'by hand',
  aspect: () => '',
  method(kase, { head, body, aspects }) {
    const each = (advice) => aspects.map(advice).join(' ');
    const before = `${when(kase.timed, 'const started = performance.now();')} ${each((k) => onEntry(k, 'amount'))}`;
    const after = each((k) => onExit(kase, k, 'result', 'performance.now() - started'));
    return `${head} { ${before} ${body} ${when(has(kase, 'exit'), after)} return result; }`;
  },
};

const woven = {
  title: 'babel-plugin-aspects',
  isWoven: true,
  prelude: `import { defineAspect, wrap } from 'babel-plugin-aspects/runtime'; const Foreign = () => {};`,
  aspect: (kase, k) =>
    kase.around
      ? `const A${k} = defineAspect({ around({ parameters }, proceed) {
          ${onEntry(k, 'parameters.amount')} const result = proceed(); ${onExit(kase, k, 'result')} return result; } });`
      : `const A${k} = defineAspect({ timed: ${!!kase.timed},
          onEntry({ parameters }) { ${onEntry(k, 'parameters.amount')} },
          ${when(has(kase, 'exit'), `onExit({ returnValue${when(kase.timed, ', duration')} }) { ${onExit(kase, k, 'returnValue', 'duration')} },`)} });`,
  method: (kase, method) =>
    plain(method, kase.wrapped ? [] : kase.aspects ? method.aspects.map((k) => `@A${k}`) : ['@Foreign']),
  instance: (kase, made, { name, parameters, aspects }) =>
    kase.wrapped
      ? `wrap(${made}, { aspects: [${aspects.map((k) => `A${k}`)}], parameterNames: { ${name}: ${JSON.stringify(parameters)} } })`
      : made,
};

const wrapper = {
  title: 'wrapper decorator',
  aspect: (kase, k) => `const A${k} = (position) => (target, key, descriptor) => {
    const original = descriptor.value;
    descriptor.value = ${when(kase.async, 'async')} function (...args) {
      ${when(kase.timed, 'const started = performance.now();')} ${onEntry(k, 'args[position]')}
      const result = ${when(kase.async, 'await')} original.apply(this, args);
      ${when(has(kase, 'exit'), onExit(kase, k, 'result', 'performance.now() - started'))} return result;
    };
  };`,
  method: (_, method) =>
    plain(
      method,
      method.aspects.map((k) => `@A${k}(${method.parameters.indexOf('amount')})`),
    ),
};

/** The least that any shape of woven code could do: make what hooks are promised, and call them, with no runtime. */
const floor = {
  title: 'floor',
  prelude: `const member = {}, accessors = { get returnValue() { return this.result; }, set returnValue(value) { this.result = value; } };`,
  aspect: (kase, k) => `const A${k} = {
    onEntry({ parameters }) { ${onEntry(k, 'parameters.amount')} },
    onExit({ returnValue }) { ${onExit(kase, k, 'returnValue')} } };`,
  method: (_, { head, body, parameters, aspects: [k] }) => `${head} {
    const call = { __proto__: accessors, member, target: this, parameters: { ${parameters} }, result: undefined };
    A${k}.onEntry(call); ({ ${parameters} } = call.parameters); ${body} call.result = result; A${k}.onExit(call);
    return call.result; }`,
};

/** The same for `wrap`: a bare proxy, and a dictionary that is filled from the arguments and read back. */
const proxyFloor = {
  title: 'proxy floor',
  prelude: `function standIn(object, name, keys, aspect) {
    const original = object[name];
    function advised(...args) {
      const parameters = {};
      for (let index = 0; index < keys.length; index++) parameters[keys[index]] = args[index];
      aspect.onEntry({ parameters });
      for (let index = 0; index < keys.length; index++) args[index] = parameters[keys[index]];
      const returnValue = original.apply(object, args);
      aspect.onExit({ returnValue });
      return returnValue;
    }
    return new Proxy(object, { get: (_, key) => (object[key] === original ? advised : object[key]) });
  }`,
  aspect: floor.aspect,
  method: (_, method) => plain(method),
  instance: (_, made, { name, parameters, aspects: [k] }) =>
    `standIn(${made}, '${name}', ${JSON.stringify(parameters)}, A${k})`,
};

// Where a library has nowhere to keep a value for one call, the start time is kept in a variable.
const start = (kase) => when(kase.timed, 'started = performance.now();');
const finish = (kase, k) => (result) => onExit(kase, k, result, 'performance.now() - started');

const tsAspect = {
  title: 'ts-aspect',
  prelude: `import { addAspect, Advice, UseAspect } from 'ts-aspect'; let started;`,
  aspect: (kase, k) => `
    const Before${k} = { execute(ctx) { ${start(kase)} ${onEntry(k, amountIn('ctx.functionParams', 'ctx.methodName'))} } };
    const After${k} = { execute(ctx) { ${finish(kase, k)('ctx.returnValue')} return ctx.returnValue; } };`,
  instance: (kase, made, { name, aspects: [k] }) =>
    kase.wrapped
      ? `((service) => (addAspect(service, '${name}', Advice.Before, Before${k}), addAspect(service, '${name}', Advice.AfterReturn, After${k}), service))(${made})`
      : made,
  method: (kase, method) =>
    plain(
      method,
      (kase.wrapped ? [] : method.aspects).map(
        (k) =>
          `@UseAspect(Advice.Before, Before${k}) ${when(has(kase, 'exit'), `@UseAspect(Advice.AfterReturn, After${k})`)}`,
      ),
    ),
};

const aspectJs = {
  title: 'aspect.js',
  prelude: `import { Advised, afterMethod, beforeMethod } from 'aspect.js'; let started;`,
  classDecorator: '@Advised()',
  aspect(kase, k, methods) {
    const names = methods.flatMap(({ aspects }, index) => (aspects.includes(k) ? [index] : []));
    const selector = `{ classNamePattern: /^Service(${names.join('|')})$/, methodNamePattern: /^send/ }`;
    return `class Aspect${k} {
      @beforeMethod(${selector}) before(meta) { ${start(kase)} ${onEntry(k, amountIn('meta.method.args', 'meta.method.name'))} }
      ${when(has(kase, 'exit'), `@afterMethod(${selector}) after(meta) { ${settled(kase, 'meta.method.result', finish(kase, k))} }`)}
    }`;
  },
  method: (_, method) => plain(method),
};

const kaop = {
  title: 'kaop-ts',
  prelude: `import { afterMethod, beforeMethod } from 'kaop-ts'; let started;`,
  aspect: (kase, k) => `
    const before${k} = (meta) => { ${start(kase)} ${onEntry(k, amountIn('meta.args', 'meta.key'))} };
    const after${k} = (meta) => { ${settled(kase, 'meta.result', finish(kase, k))} };`,
  method: (kase, method) =>
    plain(method, [
      `@beforeMethod(${method.aspects.map((k) => `before${k}`)})`,
      when(has(kase, 'exit'), `@afterMethod(${method.aspects.map((k) => `after${k}`)})`),
    ]),
};

const aspectjsCore = {
  title: '@aspectjs/core',
  prelude: `
    import { AnnotationFactory, AnnotationKind } from '@aspectjs/common';
    import { AfterReturn, Aspect, Before, getWeaver, on } from '@aspectjs/core';
    const annotations = new AnnotationFactory('bench'); let started;`,
  aspect: (kase, k) => `
    const A${k} = annotations.create(AnnotationKind.METHOD, 'A${k}', function A${k}() {});
    @Aspect() class Aspect${k} {
      @Before(on.methods.withAnnotations(A${k})) before(context, args) { ${start(kase)} ${onEntry(k, amountIn('args', 'context.target.propertyKey'))} }
      ${when(
        has(kase, 'exit'),
        `@AfterReturn(on.methods.withAnnotations(A${k})) after(context, result) { ${settled(kase, 'result', finish(kase, k))}; return result; }`,
      )}
    }
    getWeaver().enable(new Aspect${k}());`,
  method: (_, method) =>
    plain(
      method,
      method.aspects.map((k) => `@A${k}()`),
    ),
};

module.exports = {
  floor,
  hand,
  proxyFloor,
  tsAspect,
  woven,
  wrapper,
  LIBRARIES: [tsAspect, aspectJs, kaop, aspectjsCore],
};
