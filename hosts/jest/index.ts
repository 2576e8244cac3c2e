// A Jest transformer that weaves a file, and hands it to the transformer that compiles it.
import { createHash } from 'node:crypto';
import { badOption, show } from '../../plugin/messages/errors.js';
import { checkOptions, createWeaver, type Woven } from '../weaver/index.js';
import { withInlineMap } from '../weaver/inline-map.js';
import { keepsWeaving } from '../weaver/keeps-weaving.js';
import { composeMaps, withoutTypeCheck } from '../weaver/maps.js';
import { isTypeScript, SOURCE_FILE } from '../weaver/file-kinds.js';
import type { HostOptions } from '../weaver/host-options.js';
import { remember } from '../weaver/remember.js';
import { keepScripts } from '../weaver/source-type.js';
import { decoratorsUnder, type Inner, isTsJest, loadInner, readInner } from './inner.js';
import type * as types from './types.js';
import type { Compiled, Transformer, TransformOptions } from './types.js';

const INLINE_MAP = /\n?\/\/# sourceMappingURL=data:[^\n,]*;base64,(\S*)\s*$/;

/** The inner transformer's map leads to the woven code. Stack traces and coverage need one that leads to the source. */
function mappedToSource({ code, map }: Compiled, woven: Woven): Compiled {
  const [, inline = ''] = INLINE_MAP.exec(code) ?? [];
  const later = map || Buffer.from(inline, 'base64').toString();
  if (!later) return { code };
  const result = { code: code.replace(INLINE_MAP, ''), map: composeMaps(later, woven.map) };
  return { code: withInlineMap(result), map: result.map };
}

function transformerFor(inner: Inner, options: HostOptions, config: TransformOptions['config']): Transformer {
  const compiler = loadInner(inner, config.rootDir);
  const weaver = createWeaver(options, {
    folder: config.rootDir,
    compiles: ['legacy', '2023-11'],
    decoratorsOf: decoratorsUnder(inner, config.rootDir),
    mapping: config.collectCoverage ? 'own-code' : 'all',
    sourceTypeOf: keepScripts,
  });

  /** Jest asks for a file's cache key, and on a miss for its code. */
  let last: { source: string; filename: string; woven: Woven | undefined } | undefined;
  function weave(source: string, filename: string): Woven | undefined {
    if (last?.source !== source || last.filename !== filename) {
      const woven = SOURCE_FILE.test(filename) ? weaver.weave(source, filename) : undefined;
      last = { source, filename, woven: woven && isTypeScript(filename) ? withoutTypeCheck(woven) : woven };
    }
    return last.woven;
  }

  /** Jest adds the counters for coverage afterwards, by our map. */
  const forInner = (jest: TransformOptions): TransformOptions => ({
    ...jest,
    instrument: false,
    transformerConfig: inner.options,
  });
  const compile: Transformer['process'] = (code, filename, jest) => compiler.process!(code, filename, forInner(jest));
  const compileAsync: Transformer['processAsync'] = async (code, filename, jest) =>
    compiler.processAsync?.(code, filename, forInner(jest)) ?? compile(code, filename, jest);

  /**
   * ts-jest takes a file from the disk the first time, whatever text it is given, and checks other files against the
   * text that it saw last. So the source goes before and after the woven code, which also gives its type errors.
   */
  const textsFor = (source: string, filename: string, { code }: Woven): string[] =>
    isTypeScript(filename) || isTsJest(inner) ? [source, code, source] : [code];

  function finish(source: string, filename: string, woven: Woven, results: Compiled[]): Compiled {
    const compiled = results[1] ?? results[0];
    if (keepsWeaving(compiled.code, source, woven.code)) return mappedToSource(compiled, woven);
    throw badOption(
      `"${inner.name}" compiled ${filename} from the disk, and not the woven code that it was given, so no aspect ` +
        'would run. Use ts-jest or @swc/jest as the "transformer".',
    );
  }

  return {
    /** The woven code is in the key, so no edit that changes the weaving can be missed. */
    getCacheKey(source, filename, jest) {
      const woven = weave(source, filename);
      const innerKey = compiler.getCacheKey?.(source, filename, forInner(jest));
      const parts = [innerKey, source, filename, jest.configString, jest.instrument, jest.supportsStaticESM];
      return createHash('sha256')
        .update(JSON.stringify([...parts, woven?.code, woven?.map.mappings]))
        .digest('hex');
    },
    process(source, filename, jest) {
      const woven = weave(source, filename);
      if (!woven) return compile(source, filename, jest);
      const results = textsFor(source, filename, woven).map((text) => compile(text, filename, jest));
      return finish(source, filename, woven, results);
    },
    async processAsync(source, filename, jest) {
      const woven = weave(source, filename);
      if (!woven) return compileAsync(source, filename, jest);
      // All start at once, so that no other file is checked between them.
      const results = textsFor(source, filename, woven).map((text) => compileAsync(text, filename, jest));
      return finish(source, filename, woven, await Promise.all(results));
    },
  };
}

/**
 * Jest calls this when `babel-plugin-aspects/jest` is listed under `transform`.
 *
 * @example
 * transform: { '\\.tsx?$': ['babel-plugin-aspects/jest', { transformer: ['@swc/jest', swcOptions] }] }
 */
function createTransformer(options: types.JestOptions): Transformer {
  if (typeof options !== 'object' || !options) throw badOption(`The options must be an object, not ${show(options)}.`);
  const { transformer, ...rest } = options;
  const inner = readInner(transformer);
  checkOptions(rest, ['transformer']);
  // Jest tells where the project is only when it brings a file.
  const forProject = remember((config: TransformOptions['config']) => transformerFor(inner, rest, config));
  return {
    getCacheKey: (source, filename, jest) => forProject(jest.config).getCacheKey(source, filename, jest),
    process: (source, filename, jest) => forProject(jest.config).process(source, filename, jest),
    processAsync: (source, filename, jest) => forProject(jest.config).processAsync(source, filename, jest),
  };
}

/**
 * The Jest transformer. List it by name under `transform`.
 *
 * @example
 * transform: { '\\.tsx?$': ['babel-plugin-aspects/jest', { transformer: 'ts-jest' }] }
 */
const factory = { createTransformer };

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export types beside `export =`
declare namespace factory {
  /**
   * The options of the transformer: those of a bundler plugin, and `transformer`.
   *
   * @example
   * const options: JestOptions = { transformer: 'ts-jest' };
   */
  export type JestOptions = types.JestOptions;
}

export = factory;
