import { validate } from '@permledger/domain';
import {
  checkCollectionSize,
  decodeLocator,
  invalidLocator,
  MAX_BATCH_SIZE,
  MIN_BATCH_SIZE,
  objectInPath,
  requireIdOf,
} from '@permledger/salesforce';
import { z } from 'zod';
import type { SalesforceRead } from './salesforce-read.ts';

const retrieval = z.object({ ids: z.array(z.string()), fields: z.array(z.string()).min(1).optional() });

function batchSizeOf({ request }: SalesforceRead): number {
  const asked = /batchSize\s*=\s*(\d+)/i.exec(String(request.headers['sforce-query-options']))?.[1];
  return Math.max(MIN_BATCH_SIZE, Math.min(MAX_BATCH_SIZE, Number(asked ?? MAX_BATCH_SIZE)));
}

function laterPage(read: SalesforceRead, locator: string): Promise<Buffer> {
  const { position, instant, ...page } = decodeLocator(locator);
  const { state, present } = read.view;
  // A caller can forge a locator, so its position must not be allowed to expose part of a commit.
  const isCommitEnd = position <= present.position && state.commits.atPosition(position).position === position;
  if (!isCommitEnd) throw invalidLocator();
  return read.ask({ kind: 'query', ...page }, { position, instant });
}

export function query(read: SalesforceRead, all: boolean): Promise<Buffer> {
  const locator = read.path('*');
  if (locator) return laterPage(read, locator);
  const soql = read.requiredParameter('q');
  if (read.parameter('columns') === 'true') return read.ask({ kind: 'columns', soql });
  return read.ask({ kind: 'query', soql, all, batchSize: batchSizeOf(read), start: 0 });
}

function listIn(text: string | undefined): string[] | undefined {
  return text?.split(',').map((item) => item.trim());
}

export function retrieveOne(read: SalesforceRead): Promise<Buffer> {
  const object = objectInPath(read.path('object'));
  return read.ask({
    kind: 'retrieve',
    object: object.name,
    ids: requireIdOf(object, read.path('id')),
    fields: listIn(read.parameter('fields')),
  });
}

export function retrieveMany(read: SalesforceRead): Promise<Buffer> {
  const object = objectInPath(read.path('object')).name;
  const { method, body } = read.request;
  const asked =
    method === 'POST' ? body : { ids: listIn(read.parameter('ids')), fields: listIn(read.parameter('fields')) };
  const { ids, fields } = validate(retrieval, asked);
  checkCollectionSize(ids.length);
  return read.ask({ kind: 'retrieve', object, ids, fields });
}
