// Weaves the scripts of a Vue or Svelte component in place, ahead of the component's own compiler.
import type { PluginObj } from '@babel/core';
import { type ComponentScript, findScripts } from './component-scripts.js';
import { decodeMap, encodeMap, type Segment } from './maps.js';
import type { Script, ScriptWeaver } from './script-weaver.js';
import type { Listed, Woven } from './types.js';

/** Two scripts of a component share one scope, so what we declare in the second needs names of its own. */
const renameWhatWeDeclare = (): PluginObj => ({
  visitor: {},
  post({ code, path: { scope } }) {
    const written = new Set(code.match(/[\w$]+/g));
    scope.crawl();
    for (const name of Object.keys(scope.bindings)) {
      if (name.startsWith('_') && !written.has(name)) scope.rename(name, `${name}$2`);
    }
  },
});

function scriptIn({ code, filename }: Script, { start, end, extension }: ComponentScript, index: number): Script {
  return {
    // Blanks stand for the text before the script, so that errors and the map have the component's lines and columns.
    code: code.slice(0, start).replace(/[^\r\n]/g, ' ') + code.slice(start, end),
    filename,
    embedded: {
      filename: filename + extension,
      // Svelte compiles no decorators.
      compiles: filename.endsWith('.svelte') ? [] : undefined,
      plugins: index ? [renameWhatWeDeclare] : [],
    },
  };
}

/** Joins the lists in two results, at any depth. */
function merge<Value>(first: Value, second: Value): Value {
  if (Array.isArray(first) && Array.isArray(second)) return [...first, ...second] as Value;
  if (!first || !second || typeof first !== 'object') return first ?? second;
  const keys = Object.keys({ ...first, ...second }) as (keyof Value)[];
  return Object.fromEntries(keys.map((key) => [key, merge(first[key], second[key])])) as Value;
}

export const listComponent = (weaver: ScriptWeaver, component: Script, always?: boolean): Listed | undefined =>
  findScripts(component.code)
    .map((script, index) => weaver.list(scriptIn(component, script, index), always))
    .reduce(merge, undefined);

/** The lines of a map that leaves all in place, with a segment for each word and sign. */
const identityOf = (text: string): Segment[][] =>
  text
    .split('\n')
    .map((line, index) => Array.from(line.matchAll(/\w+|\S/g), ({ index: column }) => [column, 0, index, column]));

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length - 1;

/** The lines to put between the tags, given the lines of the component on which the script starts and ends. */
function linesOf({ code }: Woven, first: number, last: number): string[] {
  // Only a string that we wrote can hold the closing tag, which would end the script.
  const printed = code.replaceAll('</script', '<\\/script').split('\n');
  const lines = [printed.slice(0, first + 1).join(''), ...printed.slice(first + 1)];
  while (lines.length <= last - first) lines.push('');
  return lines;
}

/**
 * Undefined if the component stays as it is. Each line stays where it was, because the component's compiler reports its
 * errors by the woven text, and Svelte's plugin has Vite apply our map twice.
 */
export function weaveComponent(weaver: ScriptWeaver, component: Script): Woven | undefined {
  const { code: text, filename } = component;
  const all = findScripts(text).flatMap((script, index) => {
    const woven = weaver.weave(scriptIn(component, script, index));
    return woven ? [{ ...script, woven }] : [];
  });
  if (!all.length) return undefined;

  let code = text;
  const mappings = identityOf(text);
  for (const { start, end, woven } of [...all].reverse()) {
    const [first, last] = [lineAt(text, start), lineAt(text, end)];
    const lines = linesOf(woven, first, last);
    const decoded = decodeMap(woven.map);
    const segments = lines
      .slice(1)
      .map((_, index) => (decoded[first + 1 + index] ?? []).map((each) => each.slice(0, 4)));
    mappings.splice(first + 1, last - first, ...segments);
    code = code.slice(0, start) + lines.join('\n') + code.slice(end);
  }
  return {
    code,
    map: encodeMap(mappings, filename, text),
    members: all.flatMap(({ woven }) => woven.members),
    matches: undefined,
    unreached: [],
    dependencies: all.flatMap(({ woven }) => woven.dependencies),
  };
}
