/** Hours east of UTC, each with the abbreviations that mean it nearly everywhere. */
const USUAL: readonly (readonly [hours: number, names: string])[] = [
  [-11, 'SST'],
  [-10, 'HST'],
  [-9, 'AKST HDT'],
  [-8, 'PST AKDT HNP'],
  [-7, 'PDT MST HAP HNR'],
  [-6, 'MDT HAR HNC'],
  [-5, 'CDT EST COT PET HAC HNE'],
  [-4, 'EDT BOT CLT VET HAE'],
  [-3.5, 'NST'],
  [-3, 'ADT ART BRT CLST UYT'],
  [-2.5, 'NDT'],
  [0, 'Z UTC GMT WET WEZ'],
  [1, 'BST CET MEZ WAT WEST WESZ'],
  [2, 'CAT CEST EET MESZ OEZ SAST'],
  [3, 'EAT EEST IDT MSK OESZ TRT'],
  [5, 'PKT'],
  [5.75, 'NPT'],
  [7, 'ICT WIB'],
  [8, 'AWST HKT MYT PHT SGT'],
  [9, 'JST KST'],
  [9.5, 'ACST'],
  [10, 'AEST'],
  [10.5, 'ACDT'],
  [11, 'AEDT'],
  [12, 'NZST'],
  [13, 'NZDT'],
];

/** What else an abbreviation means somewhere. CST is Chicago's and Beijing's, and IST is India's, Ireland's and Israel's. */
const OTHER: Readonly<Record<string, readonly number[]>> = {
  AST: [-4, 3],
  BST: [6],
  CDT: [-4],
  CST: [-6, -5, 8],
  GST: [4, -2],
  IST: [5.5, 1, 2],
  PST: [8],
  SST: [8],
};

const USUAL_BY_NAME: ReadonlyMap<string, number> = new Map(
  USUAL.flatMap(([hours, names]) => names.split(' ').map((name) => [name, hours * 60] as const)),
);

const OFFSET = /^(?:UTC|GMT)? ?([+-])(\d\d?)(?::?(\d\d))?$/;

/** What a time's zone label can mean, in minutes east of UTC. */
export interface ZoneLabel {
  /** Undefined where the label has several common meanings, or is not known. */
  readonly usual: number | undefined;
  /** Empty for a label that is not known. */
  readonly possible: readonly number[];
}

/** `beside` holds the labels of the file's other rows: only the Americas have both CST and CDT, or AST and ADT. */
export function readZoneLabel(label: string, beside: ReadonlySet<string>): ZoneLabel {
  const [, sign, hours, minutes = '0'] = OFFSET.exec(label) ?? [];
  if (hours !== undefined) {
    const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
    return { usual: offset, possible: [offset] };
  }
  const summer = /^[AC]ST$/.test(label) ? label.replace('S', 'D') : '';
  const usual = beside.has(summer) && summer ? (USUAL_BY_NAME.get(summer) ?? 0) - 60 : USUAL_BY_NAME.get(label);
  const others = Object.hasOwn(OTHER, label) ? (OTHER[label] ?? []).map((each) => each * 60) : [];
  return { usual, possible: usual === undefined ? others : [usual, ...others] };
}
