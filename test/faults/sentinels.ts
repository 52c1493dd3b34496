export const SET = 'Refunds';
export const PERMISSION = 'system:ApiEnabled';
export const ABORTED_REASON = 'aborted';

/** Users whom no check may ever allow once the run is under way. */
export const SENTINELS = {
  /** Their assignment starts in a month. */
  waiting: 'waiting@example.org',
  /** Theirs has expired. */
  expired: 'expired@example.org',
  /** They are only assigned in transactions that abort. */
  aborted: 'aborted@example.org',
};

const MONTH_MS = 30 * 86_400_000;

export function sentinelCommands(expiresAt: number): object[] {
  const assign = (user: string, period: object) => ({
    type: 'AssignPermissionSet',
    user,
    permissionSet: SET,
    ...period,
  });
  return [
    ...Object.values(SENTINELS).map((username) => ({ type: 'CreateUser', username })),
    assign(SENTINELS.waiting, { startsAt: new Date(expiresAt + MONTH_MS).toISOString() }),
    assign(SENTINELS.expired, { expiresAt: new Date(expiresAt).toISOString() }),
  ];
}
