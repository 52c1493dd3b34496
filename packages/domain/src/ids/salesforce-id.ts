export const KEY_PREFIX = {
  org: '00D',
  user: '005',
  profile: '00e',
  set: '0PS',
  group: '0PG',
  muting: '0QM',
  groupMember: '0PM',
  assignment: '0Pa',
  activation: '5Pa',
  userLicense: '100',
  permissionSetLicense: '0PL',
  licenseAssignment: '2LA',
  customPermission: '0CP',
  token: '0Ak',
  identity: '0Jr',
  delegation: '0Dg',
  policy: '0Py',
  policyException: '0Pz',
} as const;

/** How the ids of ObjectPermissions and FieldPermissions rows start. */
export const ROW_PREFIX = { object: '110', field: '01k' } as const;

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const DIGIT_BY_CODE = Array.from({ length: 128 }, (_, code) => BASE62.indexOf(String.fromCharCode(code)));
const SUFFIX_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ012345';
const ID_SHAPE = /^[0-9A-Za-z]{15}(?:[A-Z0-5]{3})?$/;

export function toBase62(value: number, width: number): string {
  let digits = '';
  for (let rest = value; rest > 0; rest = Math.floor(rest / 62)) digits = BASE62.charAt(rest % 62) + digits;
  return digits.padStart(width, '0');
}

export function fromBase62(digits: string): number {
  let value = 0;
  for (let at = 0; at < digits.length; at++) value = value * 62 + (DIGIT_BY_CODE[digits.charCodeAt(at)] ?? -1);
  return value;
}

/** The character that records which of the five from `start` are capitals. */
function suffixLetter(id: string, start: number): string {
  let capitals = 0;
  for (let i = 0; i < 5; i++) {
    const code = id.charCodeAt(start + i);
    if (code >= 65 && code <= 90) capitals |= 1 << i;
  }
  return SUFFIX_LETTERS.charAt(capitals);
}

/** Appends the three characters that record which of the fifteen are capitals. */
export function withSuffix(id15: string): string {
  return id15 + suffixLetter(id15, 0) + suffixLetter(id15, 5) + suffixLetter(id15, 10);
}

/** The 18-character form of an id, or undefined if the text is no id or its case disagrees with its suffix. */
export function normalizeId(text: string): string | undefined {
  if (!ID_SHAPE.test(text)) return undefined;
  if (text.length === 15) return withSuffix(text);
  const agrees =
    text[15] === suffixLetter(text, 0) && text[16] === suffixLetter(text, 5) && text[17] === suffixLetter(text, 10);
  return agrees ? text : undefined;
}

/** An id from a serial number, so that deciding needs no randomness. "PL" keeps it apart from Salesforce's own. */
export function mintId(prefix: string, serial: number, variant = 0): string {
  return withSuffix(`${prefix}PL${toBase62(variant, 2)}${toBase62(serial, 8)}`);
}

/** The serial number of a minted id. For any other text, a number that means nothing. */
export function serialOf(id: string): number {
  return fromBase62(id.slice(7, 15));
}

/** Takes twelve random bytes. */
export function mintOrgId(random: Uint8Array): string {
  return withSuffix(KEY_PREFIX.org + Array.from(random.subarray(0, 12), (byte) => BASE62.charAt(byte % 62)).join(''));
}
