import type { BabelFile } from '@babel/core';

/** Added to Babel's `caller` by a host that wants only the metadata. The rewrite is most of our time. */
export const DRY_RUN = { aspectsDryRun: true };

export const isDryRun = ({ opts }: BabelFile): boolean => 'aspectsDryRun' in (opts.caller ?? {});
