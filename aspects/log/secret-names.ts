import { GETTER } from '../common/look.js';

export type IsSecret = (name: string) => boolean;
export type Names = readonly (string | RegExp)[];

const SECRET_WORDS =
  /password|passwd|passphrase|passcode|secret|token|authorization|cookie|credential|sessionid|creditcard|cardnumber|mnemonic/;
const SECRET_KEYS =
  /(api|private|access|signing|cryption|master|session|license|hmac|ssh|account|subscription|client|shared|auth|customer|consumer|service|servicerole|admin|app|webhook|deploy|recovery|cipher|aes|jwt)key/;
/** A variable or a header that ends in "key" is a credential, unless its name says that it is for looking things up. */
const KEY_SETTINGS = /^[A-Z\d_]+_KEYS?$|^[xX]-.+-[kK]ey$/;
const LOOKUP_KEYS = /^x?(cache|primary|foreign|sort|partition|routing|idempotency)keys?$|(public|publishable)keys?$/;
/** Too short to look for inside other names: `author`, `spin`. */
const SHORT_SECRETS = /(pass|pw|pwd|pin|otp|cvv|cvc|ssn|jwt|auth|bearer)$/;

/** `pass` alone is too common a word to hide at the end of any name: `boardingPass`. */
const SERVICE_PASSWORDS =
  /^(db|database|user|admin|root|smtp|mail|redis|mysql|pg|postgres|mongo|ftp|proxy)(pass|pwd?)$/;

const normalise = (name: string): string => name.toLowerCase().replace(/[-_#\s]/g, '');

/** The last name in `db.pass`, `user[pin]`, `x-auth` or a variable such as `DB_PASS`. A `boarding_pass` has only one. */
function lastPartOf(name: string): string {
  const separator = /[a-z]/.test(name) ? /[.[\]]/ : /[.[\]_]/;
  return name.replace(/^-*x-/i, '').split(separator).filter(Boolean).pop() ?? '';
}

function isUsualSecret(name: string): boolean {
  const plain = name.toLowerCase().replace(/[-_#\s.[\]]/g, '');
  if (SECRET_WORDS.test(plain) || SERVICE_PASSWORDS.test(plain)) return true;
  if (SECRET_KEYS.test(plain) || (KEY_SETTINGS.test(name) && !LOOKUP_KEYS.test(plain))) return true;
  const short = SHORT_SECRETS.exec(plain)?.[0];
  return !!short && short === normalise(lastPartOf(name));
}

const isAmong =
  (names: Names): IsSecret =>
  (name) =>
    // Unlike `test`, `search` keeps no position in a global expression.
    names.some((each) => (typeof each === 'string' ? normalise(each) === normalise(name) : name.search(each) >= 0));

export function secretNames(redact: Names | undefined, alsoRedact: Names | undefined): IsSecret {
  const isListed = redact ? isAmong(redact) : isUsualSecret;
  if (!alsoRedact) return isListed;
  const isAdded = isAmong(alsoRedact);
  return (name) => isListed(name) || isAdded(name);
}

/** Whether a value is itself the name of a secret, as the first of `['Authorization', '...']` is. */
export const namesSecret = (value: unknown, isSecret: IsSecret): boolean =>
  value === GETTER || (typeof value === 'string' && /^[\w.:-]{1,64}$/.test(value) && isSecret(value));
