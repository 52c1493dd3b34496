export type Rule =
  | 'every command is answered'
  | 'a command has one outcome'
  | 'no acknowledged command is lost'
  | 'a command takes effect once'
  | 'no check allows what a revoke took away'
  | 'every check allows what a grant gave'
  | 'nothing starts early, outlasts its expiry or comes of an aborted transaction'
  | 'no commit is dated by a wrong clock'
  | 'a rollback stops the org until it is accepted'
  | 'the chain verifies'
  | 'the events topic deduplicates to the log'
  | 'both projectors agree with the log'
  | 'no process crashes or answers 500';

/** The rules that a run found broken, each with its first few cases. */
export class Violations {
  readonly broken = new Map<Rule, string[]>();
  /** When the last fault was over, or Infinity during one. A wait is held against the ledger only from then on. */
  calmSince = 0;

  /** A run ends at the first broken rule. A wrong denial alone does not end it, so that a wrong allowance can show. */
  get goesOn(): boolean {
    return this.broken.size === Number(this.broken.has('every check allows what a grant gave'));
  }

  require(holds: boolean, rule: Rule, evidence: () => string): void {
    if (!holds) this.fail(rule, evidence());
  }

  fail(rule: Rule, evidence: string): void {
    this.broken.set(rule, [...(this.broken.get(rule) ?? []), evidence].slice(0, 3));
  }
}
