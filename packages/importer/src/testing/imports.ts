import { LedgerError, validate } from '@permledger/domain';
import { licenseById, membershipsOf, nameAt } from '@permledger/domain/org';
import type { TestOrg, TestWrite } from '@permledger/domain/testing';
import { runToEnd } from '@permledger/scheduler';
import { expect } from 'vitest';
import { type ImportBatch, importBatch } from '../batch/batch.ts';
import type { ImportResult } from '../batch/result.ts';
import { type ReadOptions, readPaths } from '../read-paths.ts';
import { reconcile } from '../reconcile/reconcile.ts';
import { type Files, folderWith } from './files.ts';

/** Records a batch as the route does, having sent it through JSON and its schema. */
export function recordBatch(org: TestOrg, batch: ImportBatch, write?: TestWrite): ImportResult {
  const valid = validate(importBatch, JSON.parse(JSON.stringify(batch)));
  return org.write((draft) => runToEnd(reconcile(draft, valid)), write);
}

/** Imports, and answers with the warnings' examples and counts by kind. */
export function importPaths(org: TestOrg, paths: string[], options: ReadOptions & TestWrite = {}) {
  const read = readPaths(paths, options);
  const { warnings } = recordBatch(org, read.batch, options.actor ? { actor: options.actor } : {});
  return Object.fromEntries([...read.warnings, ...warnings].map((warning) => [warning.kind, warning]));
}

export function importFiles(org: TestOrg, files: Files, options?: ReadOptions & TestWrite) {
  return importPaths(org, [folderWith(files)], options);
}

/** Imports twice, and expects the second run to record nothing. */
export function importTwice(org: TestOrg, files: Files, options?: ReadOptions) {
  const warnings = importFiles(org, files, options);
  importFiles(org, files, options);
  expect(org.lastEvents).toEqual([]);
  return warnings;
}

export function refusalOf(work: () => unknown): LedgerError {
  try {
    work();
  } catch (error) {
    if (error instanceof LedgerError) return error;
    throw error;
  }
  throw new Error('It was accepted.');
}

export function settingsOf(org: TestOrg, reference: string): Record<string, string> {
  const held = [...org.set(reference).settings].filter(([, { value }]) => value.current !== undefined);
  return Object.fromEntries(held.map(([key, { value }]) => [key, value.current!]));
}

/** Every set and custom permission of the org, without the ids, which depend on the way there. */
export function snapshotOf(org: TestOrg) {
  const { state } = org;
  const sets = state.allSets.flatMap((set) => {
    if (!set.details.current) return [];
    const { licenseId, activationRequired = false, custom = true, fromFile: _, ...details } = set.details.current;
    const license = licenseById(state, licenseId)?.details.current?.name;
    const members = set.kind === 'group' ? membershipsOf(set).map(({ member }) => nameAt(member)) : [];
    const holds = { grants: org.stored(set.id), settings: settingsOf(org, set.id), members: members.sort() };
    return [[`${set.kind}:${details.name}`, { ...details, activationRequired, custom, license, ...holds }]];
  });
  const customs = state.customPermissions.at().map((each) => [`custom:${nameAt(each)}`, each.details.current]);
  return Object.fromEntries([...sets, ...customs]);
}
