// A fingerprint tells a member from others of its name, in any process and after minifying. `Memoize` needs that to share
// a store. It depends on neither the working folder nor the place of the checkout.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { isOutside, relativePath } from '../disk/paths.js';
import type { Context } from '../syntax/context.js';
import { mayRepeat } from '../syntax/nodes.js';
import { sourceOf } from './source-text.js';
import type { Described, Target } from './targets.js';

interface Subject {
  node: t.Node;
  path: NodePath;
  label: string;
  description: Described;
  /** A decorator or `weave` gives it an aspect. */
  isMarked: boolean;
  isNested: boolean;
}

const hashOf = (parts: string[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, 8);

const packagesByFolder = new Map<string, { name: string; folder: string } | undefined>();

function packageAround(folder: string): { name: string; folder: string } | undefined {
  if (!packagesByFolder.has(folder)) {
    let found;
    try {
      found = { name: String(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name ?? ''), folder };
    } catch {
      found = dirname(folder) === folder ? undefined : packageAround(dirname(folder));
    }
    packagesByFolder.set(folder, found);
  }
  return packagesByFolder.get(folder);
}

/** The name of the file's package, and the file's path in it. With no package, the path starts from Babel's root. */
function addressOf({ file }: Context): string[] {
  const { filename, root } = file.opts;
  if (!filename) return [];
  const { name = '', folder = root ?? '' } = packageAround(dirname(filename)) ?? {};
  const path = relativePath(folder, filename);
  return [name, isOutside(path) ? basename(filename) : path];
}

function subjectsOf(target: Target): Subject[] {
  const { path } = target;
  if (!('members' in target)) {
    const { className, label, description, weave, isNested } = target;
    return [{ node: path.node, path, label: `${className}.${label}`, description, isMarked: !!weave, isNested }];
  }
  return target.members.flatMap(({ node, label, descriptions, candidates, pointcuts }) => {
    const isMarked = candidates.length + target.candidates.length > 0 || !pointcuts.length;
    const subject = { node, path, label: `${target.name}.${label}`, isMarked, isNested: false };
    return descriptions.map((description) => ({ ...subject, description }));
  });
}

/**
 * Puts a fingerprint in each description that needs its own, and returns that of the whole file. To keep bundles small,
 * the runtime makes one from the file's and the member's name wherever only pointcuts reach it and that is enough.
 */
export function addFingerprints(context: Context, targets: Target[]): string {
  const { program } = context;
  const address = addressOf(context);
  const subjects = targets.flatMap(subjectsOf);
  const counts = new Map<string, number>();
  for (const { label } of subjects) counts.set(label, (counts.get(label) ?? 0) + 1);

  for (const { node, path, label, description, isMarked, isNested } of subjects) {
    const repeats = mayRepeat(path);
    const isKnownByName = !isMarked && !repeats && counts.get(label) === 1 && description.name !== undefined;
    // The runtime marks a nested function that has none as one whose closures share a member.
    if (isNested ? repeats : isKnownByName) continue;
    description.fingerprint = hashOf([...address, sourceOf(context, node, program)]) + (repeats ? '*' : '');
  }
  return hashOf([...address, sourceOf(context, program.node, program)]);
}
