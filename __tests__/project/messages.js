// Finds the text of each error and warning in the source.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

const root = path.join(__dirname, '../..');

/** The functions and classes that are given a message. */
const REPORTS =
  /^(misuse|badOption|errorAt|complain|refuse|(console\.|this\.)?warn(Once)?|\w*Error|Misuse|Fatal|Refusal)$/;

function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** The value of the nearest constant with this name. */
function valueOf(identifier) {
  for (let scope = identifier.parent; scope; scope = scope.parent) {
    const declarations = (scope.statements ?? []).flatMap((statement) => statement.declarationList?.declarations ?? []);
    const found = declarations.find(({ name }) => name.text === identifier.text);
    if (found) return found.initializer;
  }
  return undefined;
}

/** The words that are always there, with `…` for each part that is not. */
function textOf(node) {
  if (!node) return '…';
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isIdentifier(node)) return textOf(valueOf(node));
  if (ts.isParenthesizedExpression(node)) return textOf(node.expression);
  if (ts.isConditionalExpression(node)) return `${textOf(node.whenTrue)}…${textOf(node.whenFalse)}`;
  if (ts.isTemplateExpression(node)) {
    return node.head.text + node.templateSpans.map((span) => textOf(span.expression) + span.literal.text).join('');
  }
  const isJoined = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
  return isJoined ? textOf(node.left) + textOf(node.right) : '…';
}

const files = ['plugin', 'runtime', 'aspects', 'hosts'].flatMap((folder) =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true })
    .filter((name) => /\.m?ts$/.test(name))
    .map((name) => path.join(folder, name)),
);

/** Each report that has words of its own, and does not just pass on what it was given. */
const messages = [];
/** Every text in the source, since a message may be put together elsewhere. */
const texts = [];

for (const file of files) {
  const source = ts.createSourceFile(file, fs.readFileSync(path.join(root, file), 'utf8'), 'latest', true);
  walk(source, (node) => {
    if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node) || ts.isBinaryExpression(node)) {
      texts.push(textOf(node));
    }
    if (!(ts.isCallExpression(node) || ts.isNewExpression(node)) || !REPORTS.test(node.expression.getText())) return;
    const text = (node.arguments ?? []).map(textOf).join('…');
    if (/\w+ \w+ \w+/.test(text.replace(/babel-plugin-aspects/g, ''))) messages.push({ file, text });
  });
}

module.exports = { messages, texts };
