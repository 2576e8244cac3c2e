// The entry points that functions compiled by earlier releases call. An app that has no such code does not bundle them.
import type { Description, WovenSite } from '../../format.js';
import type { MemberSite } from '../member-site.js';
import { applyPointcut } from '../pointcut.js';
import type { FunctionDescriptionV2, WovenFunctionSite } from './format.js';
import { functionSiteV3 } from './function-site.js';

export function functionSiteV2(description: FunctionDescriptionV2, fn?: unknown): WovenFunctionSite {
  const { name, parameters = [], kind = 'method', pointcuts: readers, ...details } = description;
  function pointcuts(site: WovenSite): void {
    for (const reference in readers) applyPointcut(site as MemberSite, reference, readers[reference]);
  }
  return functionSiteV3(name, parameters, { ...details, kind, pointcuts: readers && pointcuts }, fn);
}

/** In format 1, each function is a literal that has lost its name by being an argument. */
export const functionSiteV1 = (description: Omit<Description, 'pointcuts'>): WovenSite =>
  functionSiteV2({ ...description, ownName: description.name as string });
