/** Every size limit, in one place. docs/limits.md says what happens past each. */
export const LIMITS = {
  bodyBytes: 4 * 1024 * 1024,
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
} as const;

export const DEFAULT_PAGE_SIZE = 1000;
