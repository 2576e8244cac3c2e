import { readFileSync } from 'node:fs';

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_LAST_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g;

function readText(path: string): string {
  const bytes = readFileSync(path);
  // Windows PowerShell saves files as UTF-16, which TypeScript reads.
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
}

/** Reads a config in JSON, which may be empty, and may have comments and trailing commas. */
export function readJsonConfig<Config extends object>(path: string): Partial<Config> {
  const blank = (text: string, string?: string): string => string ?? text.replace(/./g, ' ');
  const json = readText(path).replace(STRING_OR_COMMENT, blank).replace(STRING_OR_LAST_COMMA, blank);
  return JSON.parse(json.trimEnd() || '{}') ?? {};
}
