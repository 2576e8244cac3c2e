// The one way in which the adapters and the command find the options and run the plugin.
import { resolve } from 'node:path';
import { isDependency, relativePath } from '../../plugin/disk/paths.js';
import { warnOnce } from '../../plugin/messages/errors.js';
import { lookForBabelIn, unlessBusy } from './babel.js';
import { listComponent, weaveComponent } from './components.js';
import { inlineConfig, projectConfig } from './config.js';
import { COMPONENT_FILE } from './file-kinds.js';
import type { HostOptions } from './host-options.js';
import { missingPackageFinder } from './missing-packages.js';
import { checkOptions, type Host } from './options.js';
import { findConfigRoot, findRoot } from './root.js';
import { createScriptWeaver } from './script-weaver.js';
import { tsconfigFiles } from './tsconfig.js';
import type { Weaver } from './types.js';
import { unreadConfigFinder } from './unread-configs.js';

export { COMPONENT_FILE, SOURCE_FILE } from './file-kinds.js';
export type { HostOptions } from './host-options.js';
export { checkOptions, type Host } from './options.js';
export type { Listed, Weaver, Woven } from './types.js';

/** For a host that weaves as it runs. Later, a module that Babel needs may be the one that is half loaded. */
export function loadBabelNow(weaver: Weaver): void {
  weaver.optionsFor('index.js');
}

export function createWeaver(options: HostOptions = {}, host: Host = {}): Weaver {
  checkOptions(options);
  const { root: givenRoot, decorators, ...inline } = options;
  const isInline = Object.values(inline).some((value) => value !== undefined);
  const start = resolve(givenRoot ?? host.folder ?? '');
  lookForBabelIn(start);
  const root = givenRoot === undefined ? (isInline ? findRoot : findConfigRoot)(start) : start;
  const defaults = inlineConfig(root, inline);
  const source = isInline ? defaults : projectConfig(root);
  const scripts = createScriptWeaver({ root, source, defaults, decorators }, host);

  const lister: Omit<Weaver, 'unreadConfigs' | 'weave'> = {
    root,
    configFiles: source.files,
    filesRead: () => [...(unlessBusy(scripts.aspectFiles) ?? []), ...tsconfigFiles],
    optionsFor: (path) => unlessBusy(() => source.configFor(resolve(root, path))?.listings.map((each) => each.options)),
    list(code, path, always) {
      const file = { code, filename: resolve(root, path) };
      return unlessBusy(() =>
        COMPONENT_FILE.test(path) ? listComponent(scripts, file, always) : scripts.list(file, always),
      );
    },
  };
  const findUnread = unreadConfigFinder(lister, (home) => createWeaver({ root: home }, host));
  const findMissing = missingPackageFinder(lister);

  function unreadConfigs(code: string, path: string): string[] {
    const filename = resolve(root, path);
    if (isDependency(relativePath(root, filename))) return [];
    return [...(isInline ? [] : findUnread(code, filename)), ...findMissing(code, filename)];
  }

  return {
    ...lister,
    unreadConfigs,
    weave(code, path) {
      unreadConfigs(code, path).forEach(warnOnce);
      const file = { code, filename: resolve(root, path) };
      return unlessBusy(() => (COMPONENT_FILE.test(path) ? weaveComponent(scripts, file) : scripts.weave(file)));
    },
  };
}
