const sitesIn = (code: string): number => code.split(/SiteV\d/).length;

/** Whether compiled code has what the weaving added. It has not if the compiler read the file instead of our text. */
export const keepsWeaving = (compiled: string, original: string, woven: string): boolean =>
  sitesIn(compiled) > sitesIn(original) || sitesIn(woven) === sitesIn(original);
