import type { AnswerOf, routes } from '@permledger/api';
import { formatInstant, LedgerError, type Position } from '@permledger/domain';
import { mayBeIncomplete } from '@permledger/domain/access';
import { nameAt } from '@permledger/domain/org';
import {
  type EventLog,
  linesOf,
  type Manifest,
  MANIFEST_FORMAT,
  type Notary,
  PACK_FILES,
  parseCheckpoint,
  parseProof,
  proveInclusions,
  type SignedCheckpoint,
  type Watching,
} from '@permledger/event-log';
import type { View } from '../reading/view.ts';
import { writeTables } from './contents.ts';
import { type Outlet, PackWriter } from './pack-writer.ts';
import { reportOf } from './report/report.ts';
import type { Scope } from './scope.ts';

type Result = Extract<AnswerOf<typeof routes.evidence>, { kind: 'result' }>;

interface Means {
  readonly log: EventLog;
  readonly notary: Notary;
  readonly outlet: Outlet;
}

/** Sends every file of a pack. The manifest and its signature come last, so a pack that was cut short never verifies. */
export async function writePack(scope: Scope, means: Means): Promise<Result> {
  const { view, period } = scope;
  const { log, notary, outlet } = means;
  const pack = new PackWriter(outlet);
  const signed = await notary.signLatest(log, view.org, watching(outlet, 'Signing a checkpoint'));
  const checkpoint = parseCheckpoint(signed.checkpoint);

  const contents = await writeTables(scope, pack);
  const notes = contents.notes.map(({ note }) => note);
  await pack.file(PACK_FILES.proofs, proofLines(view, contents.proven, signed, means));
  await pack.file(PACK_FILES.checkpoint, [signed.checkpoint]);
  await pack.file(PACK_FILES.key, [`${signed.verifierKey}\n`]);

  const summary: Omit<Manifest, 'files'> = {
    format: MANIFEST_FORMAT,
    org: view.org,
    from: { position: period.from.position, instant: formatInstant(period.from.instant) },
    to: view.stamp,
    permissions: scope.permissions.map(({ text }) => text),
    policiesAt: scope.policiesAt,
    madeAt: formatInstant(view.present.instant),
    madeBy: nameAt(view.caller, view.present.position),
    mayBeIncomplete: notes.some(mayBeIncomplete),
    checkpoint: { origin: checkpoint.origin, position: checkpoint.size, root: checkpoint.root.toString('base64') },
    proofs: contents.proven.length,
  };
  const manifestSoFar = (): Manifest => ({ ...summary, files: [...pack.files] });
  await pack.file('report.html', [reportOf({ ...contents, manifest: manifestSoFar(), isChosen: scope.isChosen })]);
  const text = `${JSON.stringify(manifestSoFar(), undefined, 2)}\n`;
  await outlet.send(PACK_FILES.manifest, text);
  await outlet.send(PACK_FILES.signature, await notary.signManifest(log, text, checkpoint));

  return {
    kind: 'result',
    org: view.org,
    from: summary.from,
    ...view.stamp,
    permissions: summary.permissions,
    files: [
      ...pack.files.map(({ name, rows }) => ({ name, rows })),
      { name: PACK_FILES.manifest },
      { name: PACK_FILES.signature },
    ],
    checkpointPosition: checkpoint.size,
    verifierKey: signed.verifierKey,
    warning: signed.warning,
    notes: notes.length > 0 ? notes : undefined,
  };
}

async function* proofLines(
  { org, model: { tip } }: View,
  positions: readonly Position[],
  { checkpoint }: SignedCheckpoint,
  { log, outlet }: Means,
): AsyncGenerator<string> {
  const wanted = [...positions, tip.position];
  const proofOf = await proveInclusions(linesOf(log, org), wanted, checkpoint, watching(outlet, 'Proving'));
  // The tables came from an earlier reading of the log. Its last event's hash stands for all that it read.
  const { hash } = JSON.parse(parseProof(proofOf(tip.position)).line) as { hash: unknown };
  if (hash !== tip.hash) throw new LedgerError('CHECKPOINT_CONFLICT', 'The log was rewritten while it was being read.');
  for (const position of positions) yield `${JSON.stringify({ position, proof: proofOf(position) })}\n`;
}

function watching(outlet: Outlet, doing: string): Watching {
  return { onProgress: (position) => outlet.progress(`${doing}: event ${position}`) };
}
