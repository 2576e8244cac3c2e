// Finds a file's named functions with another parser, and by a rule of its own, so that it owes nothing to the plugin.
const acorn = require('acorn');
const { ancestor } = require('acorn-walk');

function kindOf(node, parent) {
  if (node.type === 'FunctionDeclaration') return 'declaration';
  if (parent.type === 'MethodDefinition') return parent.kind === 'constructor' ? 'constructor' : 'method';
  if (parent.type === 'PropertyDefinition') return 'field';
  if (parent.type === 'Property') return 'member of an object';
  if (parent.type === 'VariableDeclarator' || parent.type === 'AssignmentPattern') return 'variable';
  if (parent.type === 'AssignmentExpression') return 'assignment';
  return node.id ? 'named expression' : undefined;
}

/** The kind of each, by the line and column at which its body starts. */
function namedFunctionsIn(source, sourceType) {
  const found = new Map();
  ancestor(acorn.parse(source, { ecmaVersion: 'latest', sourceType, locations: true }), {
    Function(node, _, ancestors) {
      const kind = kindOf(node, ancestors.at(-2));
      const { line, column } = node.body.loc.start;
      if (kind) found.set(`${line}:${column}`, kind);
    },
  });
  return found;
}

module.exports = { namedFunctionsIn };
