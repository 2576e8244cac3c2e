// Does what a debugger does: node break-at.js <line> sets a breakpoint on a line of src/orders.ts through
// the source map, runs the app, and prints the source line and the `id` that it stopped at.
const fs = require('node:fs');
const { Session } = require('node:inspector');
const { generatedPositionFor, LEAST_UPPER_BOUND, originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');

const map = new TraceMap(fs.readFileSync(`${__dirname}/dist/orders.js.map`, 'utf8'));
const wanted = { source: map.sources[0], line: Number(process.argv[2]), column: 0, bias: LEAST_UPPER_BOUND };
const { line, column } = generatedPositionFor(map, wanted);

const session = new Session();
session.connect();
session.post('Debugger.enable');
session.post('Debugger.setBreakpointByUrl', { urlRegex: 'orders\\.js$', lineNumber: line - 1, columnNumber: column });
session.on(
  'Debugger.paused',
  ({
    params: {
      callFrames: [{ callFrameId, location }],
    },
  }) => {
    const original = originalPositionFor(map, { line: location.lineNumber + 1, column: location.columnNumber });
    session.post('Debugger.evaluateOnCallFrame', { callFrameId, expression: 'id' }, (_, { result }) => {
      console.log(`paused on line ${original.line} with id ${result.value}`);
    });
    session.post('Debugger.resume');
  },
);

import('./dist/main.js');
