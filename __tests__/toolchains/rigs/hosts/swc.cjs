// SWC does not read tsconfig.json.
const { experimentalDecorators } = require('./tsconfig.json').compilerOptions;

module.exports = {
  jsc: {
    parser: { syntax: 'typescript', decorators: true },
    transform: experimentalDecorators
      ? { legacyDecorator: true }
      : { legacyDecorator: false, decoratorVersion: '2023-11' },
  },
  env: { targets: 'node 20' },
};
