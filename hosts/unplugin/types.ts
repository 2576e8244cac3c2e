// Users' compilers read this file's declarations, so it names no bundler's types: a project has only its own bundler.
import type { HostOptions } from '../weaver/host-options.js';

/** A plugin for Vite, Rollup or a tool like them. */
export interface NamedPlugin {
  name: string;
}

/** A plugin for esbuild, Bun or Rsbuild. */
export interface SetupPlugin extends NamedPlugin {
  setup(build: unknown): void;
}

/** A plugin for webpack or Rspack. */
export interface CompilerPlugin {
  apply(compiler: unknown): void;
}

/**
 * Makes a plugin for each bundler. Without options, the pointcuts come from the project's Babel config.
 *
 * @example
 * import aspects from 'babel-plugin-aspects/unplugin';
 *
 * export default defineConfig({ plugins: [aspects.vite()] });
 */
export interface Adapters {
  /** For Vite's builds and dev server, and for Vitest. It weaves the scripts of Vue and Svelte components too. */
  vite(options?: HostOptions): NamedPlugin;
  /** List it before the plugin that compiles TypeScript. */
  rollup(options?: HostOptions): NamedPlugin;
  rolldown(options?: HostOptions): NamedPlugin;
  /** List it before any other plugin that loads source files. */
  esbuild(options?: HostOptions): SetupPlugin;
  /** For `Bun.build`, and for `plugin()` in a preloaded file. */
  bun(options?: HostOptions): SetupPlugin;
  webpack(options?: HostOptions): CompilerPlugin;
  rspack(options?: HostOptions): CompilerPlugin;
  rsbuild(options?: HostOptions): SetupPlugin;
  farm(options?: HostOptions): NamedPlugin;
  unloader(options?: HostOptions): NamedPlugin;
  /** A factory for `createUnplugin` of the `unplugin` package. */
  raw(options?: HostOptions, meta?: unknown): NamedPlugin;
}
