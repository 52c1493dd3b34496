import { type Instant, LedgerError, type Position } from '@permledger/domain';
import { EMPTY_TIP, type Tip } from '../chain/commit.ts';
import { claimedHash, claimedTime, computeHash } from '../chain/line.ts';
import type { AppendOptions, AppendOutcome, EventLog, Head, Pages } from '../event-log.ts';
import { isBreak } from '../failures.ts';
import { orgName } from '../org-name.ts';
import { KeyFolder, keysIn } from '../proof/key-folder.ts';
import { MarkFile } from './high-water-mark.ts';
import { examineRollback, type Rollback, rolledBack } from './rollback.ts';

/** A busy reader looks this often at the mark that other processes keep in the same folder. */
const REREAD_MS = 50;
/** So that a survey takes little time however many orgs there are. */
const ORGS_PER_SURVEY = 50;

export interface GuardOptions {
  /** Where the high-water marks are kept. Without it they last as long as the process. */
  readonly dataFolder?: string | undefined;
  /** `follow` takes whatever history the store holds. Default: `stop`. */
  readonly onRollback?: 'stop' | 'follow' | undefined;
  /** Told once if a mark cannot be written. */
  readonly onUnsaved?: ((error: unknown) => void) | undefined;
}

export interface RollbackChange extends Rollback {
  /** `stopped` takes the org out of service. It is back once it is `accepted`, or the lost events have `returned`. */
  readonly status: 'stopped' | 'accepted' | 'returned' | 'followed';
}

interface OrgMark {
  mark: Tip;
  file: MarkFile | undefined;
  /** When the file was last read, and the head last compared, by the monotonic clock. */
  readAt: number;
  checkedAt: number;
  rollback?: Rollback | undefined;
  /** The hash of a mark that was given up. It stays in a file that cannot be written. */
  givenUp?: string | undefined;
}

/**
 * A log that does not go backwards unnoticed. It remembers the furthest event that it has seen of each org. While the
 * store lacks that event, `head` and `append` fail with `LOG_ROLLED_BACK`, and every read and write begins with one.
 */
export class GuardedLog implements EventLog {
  readonly location: string;
  readonly #store: EventLog;
  readonly #options: GuardOptions;
  readonly #orgs = new Map<string, OrgMark>();
  readonly #listeners = new Set<(change: RollbackChange) => void>();
  #hasFailedToSave = false;

  constructor(store: EventLog, options: GuardOptions = {}) {
    this.location = store.location;
    this.#store = store;
    this.#options = options;
  }

  /** The orgs that were out of service when their heads were last asked for. */
  get rollbacks(): Rollback[] {
    return [...this.#orgs.values()].flatMap(({ rollback }) => rollback ?? []);
  }

  /** Whether every org that has been looked at is out of service. */
  get isWhollyStopped(): boolean {
    return this.#orgs.size > 0 && this.rollbacks.length === this.#orgs.size;
  }

  /** The listener hears once of each change, and must not throw. Returns the way to stop. */
  onRollback(listener: (change: RollbackChange) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Looks at the orgs that have gone longest without a look, so that an idle org's rollback is noticed too. */
  async survey(): Promise<void> {
    const checkedAt = (org: string): number => this.#orgs.get(org)?.checkedAt ?? 0;
    const orgs = [...new Set([...(await this.orgs()), ...this.#orgs.keys()])];
    for (const org of orgs.sort((a, b) => checkedAt(a) - checkedAt(b)).slice(0, ORGS_PER_SURVEY)) {
      await this.head(org).catch((error: unknown) => {
        if (!(error instanceof LedgerError) || error.code === 'LOG_UNAVAILABLE') throw error;
      });
    }
  }

  async head(name: string): Promise<Head> {
    const org = this.#orgs.has(name) ? name : orgName(name);
    let known = this.#orgs.get(org);
    if (known === undefined) {
      const head = await this.#store.head(org);
      // Any token can name an org, so one without events must take no memory.
      if (head.position === 0) return head;
      known = this.#track(org, await this.#fileOf(org));
    }

    // The marks are taken before the head, so that a sound log cannot be behind them.
    const { mark } = known;
    const marks = this.#marksOf(known);
    const head = await this.#store.head(org);
    known.checkedAt = performance.now();
    for (const each of marks) {
      if (!(await this.#lacks(org, head, each))) continue;
      return this.#meetRollback(org, known, each, head);
    }
    if (known.rollback) this.#announce(known, known.rollback, 'returned');
    if (head.position <= known.mark.position) return head;

    const tip = await this.#tipAt(org, head);
    // Another call has moved the mark meanwhile, and this head was not compared with that one.
    if (known.mark !== mark && known.mark.position < head.position) return this.head(org);
    if (tip) this.#raise(known, tip);
    return head;
  }

  async append(
    name: string,
    after: Position,
    lines: readonly string[],
    options?: AppendOptions,
  ): Promise<AppendOutcome> {
    const org = orgName(name);
    const known = this.#orgs.get(org);
    // The store would take lines at positions that are known to have held others, if those were lost.
    if (!known || known.rollback || Math.max(known.mark.position, known.file?.read()?.position ?? 0) > after) {
      if (known) known.readAt = -Infinity;
      await this.head(org);
    }

    const outcome = await this.#store.append(org, after, lines, options);
    const [first, last] = [lines[0], lines.at(-1)];
    if (outcome !== 'appended' || first === undefined || last === undefined) return outcome;
    const tip = { position: after + lines.length, hash: claimedHash(last), time: claimedTime(last) };
    this.#raise(this.#orgs.get(org) ?? this.#track(org, this.#fileFor(org, first)), tip);
    return outcome;
  }

  async clock(): Promise<Instant | undefined> {
    return this.#store.clock?.();
  }

  orgs(): Promise<string[]> {
    return this.#store.orgs();
  }

  read(org: string, after: Position, limit: number): Promise<string[]> {
    return this.#store.read(org, after, limit);
  }

  readAt(org: string, positions: readonly Position[]): Promise<string[]> {
    return this.#store.readAt(org, positions);
  }

  load(org: string, head: Head, pages: Pages): Promise<AppendOutcome> {
    return this.#store.load(org, head, pages);
  }

  watch(org: string, wake: () => void): () => void {
    return this.#store.watch(org, wake);
  }

  signingKeys(): Promise<string[]> {
    return this.#store.signingKeys();
  }

  addSigningKey(expectedCount: number, fingerprint: string): Promise<AppendOutcome> {
    return this.#store.addSigningKey(expectedCount, fingerprint);
  }

  close(): Promise<void> {
    return this.#store.close();
  }

  #track(org: string, file: MarkFile | undefined): OrgMark {
    const known = this.#orgs.get(org) ?? { mark: EMPTY_TIP, file, readAt: -Infinity, checkedAt: 0 };
    this.#orgs.set(org, known);
    return known;
  }

  /** This process's mark, and the folder's if that is another. The furthest comes first. */
  #marksOf(known: OrgMark): Tip[] {
    const now = performance.now();
    if (now - known.readAt < REREAD_MS && !known.rollback) return [known.mark];
    const saved = known.file?.read();
    if (saved && saved.hash !== known.mark.hash && saved.hash !== known.givenUp)
      return [saved, known.mark].sort((a, b) => b.position - a.position);
    known.readAt = now;
    return [known.mark];
  }

  async #lacks(org: string, head: Head, mark: Tip): Promise<boolean> {
    if (mark.position === 0 || mark.hash === head.hash) return false;
    if (head.position < mark.position) return true;
    // Damage is no rollback. Whoever reads the chain reports it.
    const line = await this.#soundLine(org, mark.position);
    return line !== undefined && claimedHash(line) !== mark.hash;
  }

  async #meetRollback(org: string, known: OrgMark, mark: Tip, head: Head): Promise<Head> {
    const { rollback: before } = known;
    if (before?.lostHash === mark.hash && before.head === head.position) throw rolledBack(before);
    const { rollback, isAccepted } = await examineRollback(this.#store, org, mark, head);
    const { dataFolder, onRollback } = this.#options;
    if (!isAccepted && onRollback !== 'follow') {
      if (known.rollback === undefined) this.#announce(known, rollback, 'stopped');
      known.rollback = rollback;
      throw rolledBack(rollback);
    }

    const [tip, file] = [await this.#tipAt(org, head), await this.#fileOf(org)];
    // Another call got here first.
    if (known.givenUp === mark.hash && known.mark.hash !== mark.hash) return this.head(org);
    Object.assign(known, { mark: tip ?? EMPTY_TIP, file, givenUp: mark.hash });
    if (tip) this.#save(known);
    else this.#orgs.delete(org);
    this.#announce(known, rollback, isAccepted ? 'accepted' : 'followed');
    // The last checkpoint may cover lost events, and then nothing more could be signed.
    if (isAccepted && dataFolder !== undefined) await new KeyFolder(keysIn(dataFolder)).retireCheckpoint(org);
    return head;
  }

  #announce(known: OrgMark, rollback: Rollback, status: RollbackChange['status']): void {
    known.rollback = status === 'stopped' ? rollback : undefined;
    for (const listener of this.#listeners) listener({ ...rollback, status });
  }

  #raise(known: OrgMark, tip: Tip): void {
    if (tip.position <= known.mark.position) return;
    known.mark = tip;
    if (tip.position > (known.file?.read()?.position ?? 0)) this.#save(known);
  }

  /** A folder that cannot be written must not stop a revoke. The mark in memory still guards this process. */
  #save(known: OrgMark): void {
    try {
      known.file?.write(known.mark);
    } catch (error) {
      if (!this.#hasFailedToSave) this.#options.onUnsaved?.(error);
      this.#hasFailedToSave = true;
    }
  }

  async #fileOf(org: string): Promise<MarkFile | undefined> {
    const first = await this.#soundLine(org, 1);
    return first === undefined ? undefined : this.#fileFor(org, first);
  }

  #fileFor(org: string, firstLine: string): MarkFile | undefined {
    const { dataFolder } = this.#options;
    return dataFolder === undefined ? undefined : new MarkFile(dataFolder, org, claimedHash(firstLine));
  }

  async #tipAt(org: string, head: Head): Promise<Tip | undefined> {
    const line = await this.#soundLine(org, head.position);
    return line === undefined || claimedHash(line) !== head.hash ? undefined : { ...head, time: claimedTime(line) };
  }

  /** Undefined if the line is missing, or does not match its own hash. */
  async #soundLine(org: string, position: Position): Promise<string | undefined> {
    try {
      const [line = ''] = await this.#store.readAt(org, [position]);
      return computeHash(line) === claimedHash(line) ? line : undefined;
    } catch (error) {
      if (isBreak(error)) return undefined;
      throw error;
    }
  }
}
