export { Engine } from './engine/engine.ts';
export type { Question, RequestContext } from './engine/jobs.ts';
export { notFound, SalesforceError } from './errors.ts';
export { Projection } from './projection/projection.ts';
export { type Watermark, isSameWatermark, type CommitStamp, UnusableFile } from './records/batch.ts';
export { failureOf } from './rest/failures.ts';
export { requireIdOf } from './rest/ids.ts';
export { decodeLocator, invalidLocator, MAX_BATCH_SIZE, MIN_BATCH_SIZE } from './rest/locator.ts';
export {
  baseOf,
  checkCollectionSize,
  identity,
  type Login,
  objectInPath,
  resources,
  userInfo,
  versions,
} from './rest/resources.ts';
export { aliasesIn, readerOf, userPermissionsAt } from './rest/request-context.ts';
export { requireReader } from './schema/access-rules.ts';
export { describeGlobal, describeObject, summarizeObject } from './schema/describe.ts';
export { Schema } from './schema/schema.ts';
export { deleteCollection, saveCollection, upsertCollection } from './dml/collections.ts';
export { Saver } from './dml/save.ts';
export { stampOf } from './projection/stated.ts';
export { runSessionAction } from './dml/session-actions.ts';
