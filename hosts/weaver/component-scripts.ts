// Finds the scripts of a Vue or Svelte component in its text.

export interface ComponentScript {
  /** Where the code is, between its tags. */
  start: number;
  end: number;
  /** What the name of a file in the same language would end in. */
  extension: string;
}

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?`;

/** A comment, a value in a Vue template, or a tag. A tag is read whole, so that its attributes may hold any text. */
const TOKEN = String.raw`<!--[^]*?-->|\{\{[^]*?\}\}|(?<!['"\`])<(\/?)([\w:-]+)(${ATTRIBUTES})\/?>`;

/** A script inside one of these belongs to the page, and not to the component. */
const CONTAINERS = ['template', 'svelte:head'];

const EXTENSIONS: Record<string, string | undefined> = {
  js: '.js',
  javascript: '.js',
  jsx: '.jsx',
  ts: '.ts',
  typescript: '.ts',
  tsx: '.tsx',
};

function valueOf(name: string, attributes: string): string | undefined {
  const all = attributes.matchAll(/([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g);
  const [, , ...values] = Array.from(all).find(([, key]) => key === name) ?? [];
  return values.find(Boolean);
}

export function findScripts(text: string): ComponentScript[] {
  const scripts: ComponentScript[] = [];
  const tokens = new RegExp(TOKEN, 'g');
  let depth = 0;
  for (let token; (token = tokens.exec(text));) {
    const [tag, slash, name, attributes] = token;
    if (!name || tag.endsWith('/>')) continue;
    if (CONTAINERS.includes(name)) depth = Math.max(0, depth + (slash ? -1 : 1));
    if (slash || depth || (name !== 'script' && name !== 'style')) continue;

    const start = tokens.lastIndex;
    const length = text.slice(start).search(new RegExp(`</${name}\\s*>`));
    if (length < 0) break;
    tokens.lastIndex += length;
    const extension = EXTENSIONS[valueOf('lang', attributes) ?? 'js'];
    const isData = /json|template/.test(valueOf('type', attributes) ?? '');
    if (name === 'script' && extension && !isData) scripts.push({ start, end: start + length, extension });
  }
  return scripts;
}
