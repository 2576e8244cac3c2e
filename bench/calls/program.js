// Writes the program that one candidate runs for one case.
const CLASSES = 16;
const ASPECTS = 8;
const SIGNATURES = [['amount'], ['account', 'amount'], ['from', 'to', 'amount'], ['amount', 'note']];

// Advice adds what it reads to a total, which is how the harness knows that it ran and saw the right values.
const onEntry = (k, amount) => `totals[${k}] += ${amount};`;
const onExit = ({ timed }, k, result, duration) =>
  `totals[${ASPECTS + k}] += ${result}; ${timed ? `elapsed[0] += ${duration};` : ''}`;

function methodOf(kase, index) {
  // The two classes that share an aspect have different parameters.
  const kind = (index + Math.floor(index / ASPECTS)) % SIGNATURES.length;
  const parameters = kase.varied ? [`account${index}`, 'amount'] : SIGNATURES[kind];
  const name = `send${kind}`;
  return {
    name,
    parameters,
    aspects: Array.from({ length: kase.aspects }, (_, offset) => (index + offset) % ASPECTS),
    head: `${kase.async ? 'async ' : ''}${name}(${parameters})`,
    body: `const result = ${kase.awaits ? 'await ' : ''}amount + this.fee; this.last = result;`,
  };
}

/**
 * With `loop: 'shared'` one call site serves all classes, as a router's does, so no method is inlined
 * into it. With `loop: 'own'` each class has a loop of its own, into which a small method vanishes.
 */
function loopsOf(kase, methods, loop) {
  const [async, wait] = kase.async ? ['async', 'await'] : ['', ''];
  if (loop === 'shared') {
    return `const functions = services.map((service, index) => ${kase.wrapped ? '(a, b, c) => service[names[index]](a, b, c)' : 'service[names[index]]'});
      ${async} function run(rounds) {
        let sum = 0;
        for (let i = 0; i < rounds; i++) {
          const amount = i & 7;
          for (let c = 0; c < ${CLASSES}; c++) sum = (sum + ${wait} functions[c].call(services[c], amount, amount, amount)) | 0;
        }
        return sum;
      }`;
  }
  const own = ({ name, parameters }) => `${async} (service, rounds) => {
    let sum = 0;
    for (let i = 0; i < rounds; i++) sum = (sum + ${wait} service.${name}(${parameters.map((each) => (each === 'amount' ? 'i & 7' : "'text'"))})) | 0;
    return sum;
  }`;
  return `const loops = [${methods.map(own)}];
    ${async} function run(rounds) {
      let sum = 0;
      for (let c = 0; c < ${CLASSES}; c++) sum = (sum + ${wait} loops[c](services[c], rounds)) | 0;
      return sum;
    }`;
}

function programFor(candidate, kase, loop) {
  const methods = Array.from({ length: CLASSES }, (_, index) => methodOf(kase, index));
  const instance = (method, index) =>
    candidate.instance?.(kase, `new Service${index}()`, method) ?? `new Service${index}()`;
  const expected = { classes: CLASSES, usersOfEachAspect: (CLASSES / ASPECTS) * kase.aspects, ...kase };
  return `
    ${candidate.prelude ?? ''}
    import { measure } from '../calls/harness';
    const totals = new Int32Array(${2 * ASPECTS}), elapsed = new Float64Array(1);
    const positions = ${JSON.stringify(Object.fromEntries(methods.map(({ name, parameters }) => [name, parameters.indexOf('amount')])))};
    ${Array.from({ length: ASPECTS }, (_, k) => candidate.aspect(kase, k, methods)).join('\n')}
    ${methods
      .map(
        (method, index) => `${candidate.classDecorator ?? ''} class Service${index} {
      constructor() { this.fee = 1; this.last = 0; }
      ${candidate.method(kase, method)}
    }`,
      )
      .join('\n')}
    const services = [${methods.map(instance)}], names = ${JSON.stringify(methods.map(({ name }) => name))};
    ${loopsOf(kase, methods, loop)}
    measure(run, totals, elapsed, ${JSON.stringify(expected)});`;
}

module.exports = { onEntry, onExit, programFor };
