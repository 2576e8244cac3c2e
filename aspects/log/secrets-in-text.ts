// Finds credentials in text by their form. Every search moves on from where the last one ended, and no expression
// can match one stretch in two ways, so the time is in proportion to the text.
import type { IsSecret } from './secret-names.js';

export type Span = [start: number, end: number];

/** The secret is the whole match, less the first group if there is one. */
const FORMS = [
  /\b(Bearer +)[\w.~+/=-]{8,}/gi,
  /\b(Basic +)(?![A-Z]?[a-z]+\b)[A-Za-z\d+/=]{8,}/g,
  // curl's `-u user:password`.
  /(\s(?:-u|--user) +["']?[^\s:]+:)(?!\d+\b)\S+/g,
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[^]*/g,
  // A JSON Web Token, or any other JSON in base64.
  /\beyJ[\w.+/=-]{16,}/g,
  // Keys that their issuers mark with a prefix.
  /\b(?:[sr]k_(?:live|test)_|whsec_|sk-|gh[pousr]_|github_pat_|glpat-|xox[a-z]-|npm_(?=[A-Za-z\d]{30})|AIza)[\w-]{12,}/g,
  /\bA[KS]IA[A-Z\d]{16}/g,
  // A password's hash, from bcrypt or Argon2.
  /\$(?:2[aby]|argon2(?:id|i|d))\$[\w$.,+/=-]+/g,
];

/** Each search below needs one of these, or one of `FORMS`. */
const MARKS = /[:=<"']|%3|--|\/\/|basic /;
const TIMESTAMP = /^[\d-]{10}T[\d:.]+Z$/;
let anySign: RegExp | undefined;

/** One quick test, which most text fails. */
export function mayHoldSecret(text: string): boolean {
  anySign ??= new RegExp([MARKS, ...FORMS].map(({ source }) => source).join('|'), 'i');
  return anySign.test(text) && !TIMESTAMP.test(text);
}

/** Names that are harmless on an object, and are credentials in a URL's query. */
export const isQuerySecret = (name: string): boolean => /^(key|code(_verifier)?|sig|(.*-)?signature)$/i.test(name);

/** How many of its first characters a known secret is looked for by. */
const KNOWN_BY = 100;

function forEachMatch(pattern: RegExp, text: string, visit: (match: RegExpExecArray) => void): void {
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) visit(match);
}

/** Where the first match from `start` on begins, or else the end of the text. */
function indexOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.exec(text)?.index ?? text.length;
}

function findForms(text: string, spans: Span[]): void {
  for (const form of FORMS) {
    forEachMatch(form, text, ({ index, 0: whole, 1: lead = '' }) => {
      spans.push([index + lead.length, index + whole.length]);
    });
  }
}

/**
 * The password in `scheme://user:password@host`, which people often leave unescaped, or a token in the user's place.
 * The scheme may be left out.
 */
function findUrlCredentials(text: string, isCut: boolean, spans: Span[]): void {
  forEachMatch(/(^|[^\w/])\/\/(\S+)/g, text, ({ index, 1: lead, 2: rest }) => {
    const start = index + lead.length + '//'.length;
    // The `@` may be beyond the cut.
    const mayGoOn = isCut && start + rest.length === text.length;
    const urls = mayGoOn ? `${rest}@` : rest;
    const end = urls.lastIndexOf('@');
    // Text without spaces, such as JSON, may hold several URLs. The first with credentials hides up to the last.
    let offset = 0;
    for (const url of urls.slice(0, end + 1).split(/[^\w/]\/\//)) {
      const user = /^[^/?#:@[]*(?::(?!\d+(?:[/?#"',]|$))|@)/.exec(url)?.[0];
      if (user) {
        spans.push([start + offset + (user.endsWith(':') ? user.length : 0), start + end]);
        return;
      }
      offset += url.length + '://'.length;
    }
  });
}

/** Where the quoted value that opens at `start` closes. A quote is doubled in SQL, and has a backslash elsewhere. */
function endOfQuoted(text: string, start: number): number {
  const quote = text[start];
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === '\\' || (text[index] === quote && text[index + 1] === quote)) index++;
    else if (text[index] === quote) return index;
  }
  return text.length;
}

/** `CREATE ROLE app PASSWORD '...'`, and MySQL's and Oracle's `IDENTIFIED BY '...'`. */
function findSqlPasswords(text: string, spans: Span[]): void {
  const leads = /\b(?:password\s+|password\(|identified\s+(?:with\s+\w+\s+)?by\s+)[EN]?["']/gi;
  forEachMatch(leads, text, () => {
    const end = endOfQuoted(text, leads.lastIndex - 1);
    spans.push([leads.lastIndex, end]);
    leads.lastIndex = end;
  });
}

function spanOfValue(text: string, start: number, separator: string, isInQuery: boolean): Span {
  if (/["'`]/.test(text[start])) return [start + 1, endOfQuoted(text, start)];
  // Where a nested or escaped value ends would take a parser to tell.
  if (/[{[\\<]/.test(text[start])) return [start, text.length];
  if (isInQuery) return [start, indexOfMatch(/[&\s]/g, text, start)];
  if (separator.includes('=')) return [start, indexOfMatch(/[\r\n]|[;& ][A-Za-z_]\w{0,30}=[^=]/g, text, start)];
  return [start, indexOfMatch(/[\r\n]/g, text, start)];
}

/** What stands between the name that ends at `end` and its value, if it has one. */
function separatorAfter(text: string, name: string, end: number): string | undefined {
  const next = text.slice(end, end + 40);
  if (name.startsWith('--') && next.startsWith(' ')) return ' ';
  // The lines of a stack: `TokenExpiredError: jwt expired` and `at verify (token.js:10:5)`.
  if (/(Error|Exception)$/.test(name) || /^:\d+:\d/.test(next)) return undefined;
  return /^(?:\]|%5D|%22|\\*["'`])*\s*(?:=>|[:=]|%3[AD])\s*/i.exec(next)?.[0];
}

/** The values of secret names in a query, a form, a header, a connection string, JSON, SQL or a command line. */
function findNamedValues(text: string, isSecret: IsSecret, spans: Span[]): void {
  // An escape is no part of the name after it: `user%5Bpin%5D`.
  const names = /%[\dA-F]{2}|[\w.-]+/gi;
  forEachMatch(names, text, ({ index, 0: name }) => {
    const separator = separatorAfter(text, name, index + name.length);
    if (!separator) return;
    const isInQuery = separator === '=' && /[?&]/.test(text.charAt(index - 1));
    const isNamed = isSecret(name) || (name.includes('.') && isSecret(name.replace(/\./g, '')));
    if (!isNamed && !(isInQuery && isQuerySecret(name))) return;
    const span = spanOfValue(text, index + name.length + separator.length, separator, isInQuery);
    spans.push(span);
    names.lastIndex = span[1];
  });
}

/** Each has a name in its group, and ends where the value begins. */
const LABELS = [
  // An XML element.
  /<(?:[\w.-]+:)?([\w.-]+)(?:\s[^<>]*[^<>/])?>/g,
  // `{"name":"apiKey","value":` and `<input name="password" value=`.
  /\b(?:name|key)\\?["']? ?[:=] ?\\?["']([\w.:-]+)\\?["'],?\s*(?:\\?["'])?value\\?["']? ?[:=] ?/gi,
  // A field of a multipart form.
  /\bname="([\w.[\]-]+)"\r?\n\r?\n/g,
];

function findLabelledValues(text: string, isSecret: IsSecret, spans: Span[]): void {
  for (const label of LABELS) {
    forEachMatch(label, text, ({ 1: name }) => {
      if (!isSecret(name)) return;
      // It may stand on a line of its own.
      const span = spanOfValue(text, indexOfMatch(/\S/g, text, label.lastIndex), '', false);
      spans.push(span);
      label.lastIndex = span[1];
    });
  }
}

function findKnown(text: string, known: readonly string[], spans: Span[]): void {
  for (const secret of known) {
    // The rest of a long one may be beyond the cut.
    const start = secret.slice(0, KNOWN_BY);
    for (let index = text.indexOf(start); index >= 0; index = text.indexOf(start, index + secret.length)) {
      spans.push([index, index + secret.length]);
    }
  }
}

/** In the order of their starts. They may overlap. `isCut` says that `text` is only the start of a longer one. */
export function findSecrets(text: string, isCut: boolean, isSecret: IsSecret, known: readonly string[]): Span[] {
  const spans: Span[] = [];
  findForms(text, spans);
  findUrlCredentials(text, isCut, spans);
  findSqlPasswords(text, spans);
  findNamedValues(text, isSecret, spans);
  findLabelledValues(text, isSecret, spans);
  findKnown(text, known, spans);
  return spans.filter(([start, end]) => start < end).sort(([a], [b]) => a - b);
}
