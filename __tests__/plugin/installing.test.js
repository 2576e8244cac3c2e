// The built plugin in a project that has none of Babel's other packages, and no types for them.
const fs = require('node:fs');
const ts = require('typescript');
const { createProject, root } = require('../support/project');

const project = createProject({
  'options.ts': `
    import plugin = require('babel-plugin-aspects');
    import preset = require('babel-plugin-aspects/preset');
    const pointcut: plugin.PointcutOptions = { aspect: './audit.js#Audit', functions: '*', include: ['nested'] };
    const options: preset.PresetOptions = {
      decorators: 'legacy',
      pointcuts: [pointcut],
      onGenerated: ({ member, path }: plugin.GeneratedEvent) => [member.line, path.node],
    };
    // @ts-expect-error
    const misspelt: plugin.Include = 'constructor';
    export = [options, misspelt];`,
});
const installed = 'node_modules/babel-plugin-aspects';
for (const name of [installed, 'node_modules/@babel']) project.remove(name);
for (const name of ['package.json', 'dist/cjs/plugin', 'dist/cjs/runtime']) {
  fs.cpSync(`${root}/${name}`, project.at(`${installed}/${name}`), { recursive: true });
}
for (const name of Object.keys(require('../../package.json').dependencies)) {
  if (!name.startsWith('@')) fs.symlinkSync(`${root}/node_modules/${name}`, project.at(`node_modules/${name}`));
}

const compileWith = (config) =>
  project.node(
    '-p',
    `const babel = require(${JSON.stringify(require.resolve('@babel/core'))});
     try { babel.transformSync('class A { @X m() {} }', ${JSON.stringify(config)}).metadata.aspects.length }
     catch (error) { error.message }`,
  );

test('the plugin needs no package of Babel but the one that runs it', () => {
  expect(compileWith({ plugins: ['module:babel-plugin-aspects'], parserOpts: { plugins: ['decorators'] } })).toBe('1');
});

test('the preset names the command that installs the decorators plugin', () => {
  expect(compileWith({ presets: ['babel-plugin-aspects/preset'] })).toContain(
    'npm install --save-dev @babel/plugin-proposal-decorators@7',
  );
});

test('the declarations compile without skipLibCheck', () => {
  const options = { strict: true, noEmit: true, types: [], lib: ['lib.es2022.d.ts'], module: ts.ModuleKind.Node16 };
  const program = ts.createProgram([project.at('options.ts')], options);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options))).toBe('');
});
