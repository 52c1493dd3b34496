import { mkdir, mkdtemp, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { bundle } from '../../infra/build/bundle.ts';
import { PROGRAM, ROOT } from '../../infra/build/paths.ts';

interface Safeguard {
  readonly file: string;
  /** Text of that file, and what stands there in a program without the safeguard. */
  readonly edit: readonly [string, string];
}

/** The product has no switch for any of these. They are edited out of a copy while it is bundled. */
export const SAFEGUARDS = {
  'request-ids': {
    file: 'services/command/src/writer/replica.ts',
    edit: ['this.#model.requests.candidates(id)', '[]'],
  },
  'fresh-reads': {
    file: 'services/projector/src/following/follower.ts',
    edit: ['return this.#sync.join();', 'return this.#syncedAt ? Promise.resolve(this.#model) : this.#sync.join();'],
  },
  'recorded-refusals': {
    file: 'services/command/src/kafka/answer-batch.ts',
    edit: ['recordRefusal: true', 'recordRefusal: false'],
  },
  'late-offsets': {
    file: 'packages/kafka/src/kafkajs/consume.ts',
    edit: [
      'await handle(batch);',
      `payload.resolveOffset(batch.at(-1).offset);
       await payload.commitOffsetsIfNecessary(payload.uncommittedOffsets());
       await handle(batch);`,
    ],
  },
  'feed-checkpoint': {
    file: 'services/projector/src/kafka/feed.ts',
    edit: ['await feed.#newestInTopic()', '(await feed.#newestInTopic()) && (await log.head(org)).position'],
  },
  'high-water-marks': {
    file: 'packages/event-log/src/rollback/guarded-log.ts',
    edit: ['if (!(await this.#lacks(org, head, each))) continue;', 'if (each) continue;'],
  },
  'checked-clock': {
    file: 'packages/event-log/src/clock/checked-clock.ts',
    edit: ['if (agree(wall, store ?? own)) {', 'if (wall) {'],
  },
  'durable-writes': {
    file: 'services/command/src/writer/append.ts',
    edit: ['const hasLanded =', "return 'appended'; const hasLanded ="],
  },
} as const satisfies Record<string, Safeguard>;

export type SafeguardName = keyof typeof SAFEGUARDS;

/** The source of a safeguard's file without it. Throws if the product has changed so that the edit no longer fits. */
export async function sourceWithout(name: SafeguardName): Promise<string> {
  const { file, edit } = SAFEGUARDS[name];
  const parts = (await readFile(join(ROOT, file), 'utf8')).split(edit[0]);
  if (parts.length !== 2)
    throw new Error(`${file} must hold "${edit[0]}" once. Bring the safeguard ${name} up to date.`);
  return parts.join(edit[1]);
}

/** Bundles the program into a new folder, from which it still finds node_modules. */
export async function buildProgram(without?: SafeguardName): Promise<string> {
  await mkdir(join(ROOT, '.cache'), { recursive: true });
  const folder = await mkdtemp(join(ROOT, '.cache', 'faults-'));
  const remove = (name: SafeguardName) => ({
    name,
    setup(build) {
      const file = join(ROOT, SAFEGUARDS[name].file);
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) =>
        path === file ? { contents: await sourceWithout(name), loader: 'ts' } : undefined,
      );
    },
  });
  await bundle(folder, without ? [remove(without)] : []);
  return join(folder, basename(PROGRAM));
}
