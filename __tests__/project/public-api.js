// Reads the built declarations, and lists what a user can import and what each export takes.
const path = require('node:path');
const ts = require('typescript');
const manifest = require('../../package.json');

const root = path.join(__dirname, '../..');

const entries = Object.entries(manifest.exports)
  .filter(([entry]) => !entry.endsWith('.json'))
  .map(([entry, target]) => ({
    entry: path.posix.join(manifest.name, entry),
    file: path.join(root, (target.default ?? target).replace(/\.js$/, '.d.ts')),
  }));

const program = ts.createProgram(
  entries.map(({ file }) => file),
  { strict: true, module: ts.ModuleKind.Node16, lib: ['lib.es2022.d.ts'], types: [] },
);
const checker = program.getTypeChecker();

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isOurs = ({ declarations = [] }) =>
  declarations.some((node) => !path.relative(root, node.getSourceFile().fileName).includes('node_modules'));

/** The names of the fields that this package declares in a type. */
function fieldsOf(symbol) {
  if (!(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Class))) return [];
  return checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .filter((field) => isOurs(field) && /^[a-z]/i.test(field.name))
    .map(({ name }) => name);
}

/** Every export but those for woven code, whose names end in the version of their format. */
const publicExports = entries.flatMap(({ entry, file }) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  const assigned = module.exports.get('export=');
  const named = checker.getExportsOfModule(module).filter((symbol) => isOurs(resolve(symbol)));
  return [...(assigned ? [assigned] : []), ...named]
    .filter(({ name }) => !/V\d+$/.test(name))
    .map((symbol) => ({
      entry,
      name: symbol === assigned ? 'default' : symbol.name,
      comment: ts.displayPartsToString(resolve(symbol).getDocumentationComment(checker)),
      tags: resolve(symbol).getJsDocTags(checker),
      fields: fieldsOf(resolve(symbol)),
    }));
});

module.exports = { entries: entries.map(({ entry }) => entry), publicExports };
