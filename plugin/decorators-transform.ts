// What the config says about the decorators transform. A wrong "no" only makes the build slower.
import type { BabelFile } from '@babel/core';

export const transformsDecorators = ({ opts }: BabelFile): boolean =>
  (opts.plugins as { key: string }[]).some(({ key }) => key === 'proposal-decorators');

export const parsesLegacyDecorators = ({ opts }: BabelFile): boolean =>
  !!opts.parserOpts?.plugins?.includes('decorators-legacy');
