// What the adapters add to a build or a start, in a new process each time, on 1,000 files of which 50 are woven.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { median } = require('./tools');

const OUTPUT = path.join(__dirname, 'dist/hosts');
const FILES = 1000;
const WOVEN = 50;
const ROUNDS = 11;

/** Every file has a class and doc comments, so that none can be passed over for want of the word or of an `@`. */
function sourceOf(index, name, decorator) {
  const methods = ['add', 'remove', 'find', 'count', 'merge'].map(
    (verb) => `
  /**
   * Handles one request.
   * @param id The key of the item.
   */
  ${decorator}${verb}(id: string, amount: number = ${index}): number {
    const known = this.items.get(id) ?? 0;
    if (amount < 0) throw new RangeError(\`\${id} cannot ${verb} \${amount}\`);
    this.items.set(id, known + amount);
    return known;
  }`,
  );
  const imports = decorator && "import { Audit } from '../audit.ts';\n";
  return `${imports}export class ${name} {\n  private items = new Map<string, number>();\n${methods.join('\n')}\n}\n`;
}

/** The first files are the woven ones: half by decorators, half by a pointcut that has no `files` to narrow it. */
function writeProject(count, hasAspects) {
  const folder = path.join(OUTPUT, `${count}-${hasAspects ? 'woven' : 'plain'}`);
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  };
  const files = Array.from({ length: count }, (_, index) => {
    const isMatched = index < WOVEN / 2;
    const isDecorated = hasAspects && !isMatched && index < WOVEN;
    const name = `Item${index}${isMatched ? 'Service' : 'Store'}`;
    const file = `part${Math.floor(index / 20)}/${name}.ts`;
    write(`src/${file}`, sourceOf(index, name, isDecorated ? '@Audit ' : ''));
    return { name, file };
  });
  const audit = "defineAspect({ onEntry: () => void seen.push('call') })";
  write(
    'src/audit.ts',
    `import { defineAspect } from 'babel-plugin-aspects/runtime';
export const seen: string[] = [];
export const Audit = ${audit};`,
  );
  write(
    'src/main.ts',
    `import { seen } from './audit.ts';
${files.map(({ name, file }) => `import { ${name} } from './${file}';`).join('\n')}
for (const Type of [${files.map(({ name }) => name).join(', ')}]) new Type().add('a');
console.log(seen.length);`,
  );
  const pointcuts = [{ aspect: './src/audit.ts#Audit', classes: '*Service' }];
  const plugins = (host) => (hasAspects ? `[(await import('babel-plugin-aspects/unplugin')).default.${host}()]` : '[]');
  write('package.json', '{ "type": "module" }');
  write('tsconfig.json', '{ "compilerOptions": { "target": "es2022", "experimentalDecorators": true } }');
  write('babel.config.json', JSON.stringify({ plugins: [['babel-plugin-aspects', { pointcuts }]] }));
  write(
    'esbuild.js',
    `import { build } from 'esbuild';
await build({ plugins: ${plugins('esbuild')}, entryPoints: ['src/main.ts'], bundle: true, outdir: 'out' });`,
  );
  write(
    'vite.js',
    `import { build } from 'vite';
const rolldownOptions = { input: 'src/main.ts', output: { entryFileNames: 'main.js' } };
await build({ plugins: ${plugins('vite')}, logLevel: 'error', build: { outDir: 'out', rolldownOptions } });`,
  );
  return { folder, hasAspects };
}

const node = ({ folder }, ...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

const HOSTS = {
  'esbuild build': (project) => node(project, 'esbuild.js'),
  'Vite build': (project) => node(project, 'vite.js'),
  'tsx start, from its cache': (project) =>
    node(
      project,
      ...(project.hasAspects ? ['--import', 'babel-plugin-aspects/register'] : []),
      '--import',
      'tsx',
      'src/main.ts',
    ),
};

/** Also fills tsx's cache. */
function check(run, project) {
  const calls = Number(run(project) || node(project, 'out/main.js'));
  if (calls !== (project.hasAspects ? WOVEN : 0)) throw new Error(`${calls} calls were advised in ${project.folder}.`);
}

function timeOf(run, project) {
  const start = performance.now();
  run(project);
  return performance.now() - start;
}

function rowFor(name, run, projects) {
  for (const project of projects) check(run, project);
  const rounds = Array.from({ length: ROUNDS }, () => projects.map((project) => timeOf(run, project)));

  const of = (figure) => median(rounds.map((round) => figure(...round)));
  const plain = of((all) => all);
  const added = of((all, allWoven) => allWoven - all);
  const addedToFew = of((all, allWoven, few, fewWoven) => fewWoven - few);
  const each = of((all, allWoven, few, fewWoven) => allWoven - all - (fewWoven - few)) / (FILES - WOVEN);
  const cells = [plain, added, addedToFew].map((time) => `${time.toFixed(0)} ms`);
  return `| ${name} | ${cells.join(' | ')} | ${each.toFixed(2)} ms |`;
}

/** The cost of the other files is what the adapter adds to the whole project, less what it adds to the 50 alone. */
async function measure() {
  fs.rmSync(OUTPUT, { recursive: true, force: true });
  const projects = [FILES, WOVEN].flatMap((count) => [writeProject(count, false), writeProject(count, true)]);
  return [
    `| | Without aspects | Added | Of that, loading Babel and weaving ${WOVEN} files | Each other file |`,
    '| --- | ---: | ---: | ---: | ---: |',
    ...Object.entries(HOSTS).map(([name, run]) => rowFor(name, run, projects)),
  ].join('\n');
}

module.exports = { measure };

if (require.main === module) measure().then(console.log);
