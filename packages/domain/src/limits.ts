/** Every size limit, in one place. docs/limits.md says what happens past each. */
export const LIMITS = {
  bodyBytes: 4 * 1024 * 1024,
  /** A request's URL and headers. A statement of SOQL or SOSL in the URL comes on top. */
  headerBytes: 16 * 1024,
  commandsPerRequest: 1000,
  permissionsPerCommand: 20_000,
  /** Longer lists are split over several events of one commit, so that every store takes each event. */
  permissionsPerEvent: 500,
  checksPerBatch: 1000,
  pageSize: 10_000,
  apiNameLength: 80,
  nameLength: 255,
  permissionLength: 400,
  descriptionLength: 1000,
  reasonLength: 2000,
  requestIdLength: 255,
  setsPerGroup: 100,
  policies: 200,
  listsPerPolicy: 10,
  permissionsPerPolicyList: 100,
  /** For each token, in each process. More than one process can answer, so only an operator's own figure bites. */
  requestsPerSecond: 100_000,
  /** The time in which a request must have arrived whole. */
  requestMs: 300_000,
  /** A body may hold one JSON value for each so many bytes of its route's limit: parsed, `{}` takes thirty times its size. */
  bodyBytesPerValue: 12,
  /** All the large bodies that one process holds at once. */
  bodyBytesInHand: 128 * 1024 * 1024,
  /** Bodies up to this size are not counted, so that checks go on. A full queue of such writes is still small. */
  uncountedBodyBytes: 8 * 1024,
  /** Writes that wait for one org's log. */
  queuedWrites: 10_000,
  openStreams: 1000,
  /** Clocks that differ by more than this cannot both be right. */
  clockSkewMs: 10_000,
  /** How far the clock of a source, such as Salesforce or whoever dates an import, may run ahead of this one. */
  sourceClockSkewMs: 60_000,
  /** A write is stored within this long of its time, so an older instant's answer stands. */
  settlingMs: 30_000,
  /** How long a projector that has not heard from the log still answers `atLeast` reads. */
  silenceMs: 30_000,
  /** Verifications, checkpoints and proofs that run or wait in one process. Each reads a whole log. */
  queuedLogPasses: 8,
  /** A process makes one evidence pack at a time, so it waits no longer than this for a reader who has stopped. */
  evidenceStallMs: 60_000,
  /** The orgs used last stay in memory. Any further one is unloaded once it has had no request for `idleOrgMs`. */
  loadedOrgs: 32,
  idleOrgMs: 300_000,
  /** One import as it is sent: 200,000 field rows take about a fifth of it. */
  importBytes: 100 * 1024 * 1024,
  /** The parts of large imports that one process holds until their steps arrive, and how long each waits. */
  importPartsBytes: 1024 * 1024 * 1024,
  importPartsMs: 600_000,
  /** Sets, profiles and groups in one import; likewise custom permissions, and CSV files. */
  importComponents: 50_000,
  importPermissionsPerSet: 1_000_000,
  /** The dated commits of one request of a backfill or a sync. */
  importSteps: 1000,
  /** In one CSV file. */
  importRows: 500_000,
  badRowsListed: 10_000,
  xmlBytes: 64 * 1024 * 1024,
  /** A retrieve's zip, and likewise the metadata in it once unpacked. */
  zipBytes: 512 * 1024 * 1024,
  xmlDepth: 32,
  /** Inside one child of the root element. */
  xmlEntryElements: 1000,
  settingLength: 10_000,
  csvBytes: 128 * 1024 * 1024,
  /** One sheet of an .xlsx file, unpacked. */
  workbookPartBytes: 256 * 1024 * 1024,
  csvRowBytes: 128 * 1024,
  commandFileBytes: 16 * 1024 * 1024,
  /** In a file of commands. */
  jsonDepth: 32,
  soqlLength: 100_000,
  /** Of parentheses. */
  soqlDepth: 50,
  /** How many of AND, OR and NOT. */
  soqlConditions: 1000,
  soqlMs: 30_000,
  /** Queries that wait for a thread, in each process. */
  soqlQueue: 200,
  /** In one of Salesforce's sObject collections. */
  collectionRecords: 200,
} as const;

export const DEFAULT_PAGE_SIZE = 1000;
