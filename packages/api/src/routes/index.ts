// The route table: every route exported here is served, documented and callable through the client.
export { access, whoCan } from './access.ts';
export { check, checkBatch, explain } from './check.ts';
export { events, history } from './history.ts';
export { health, me, readiness, replay } from './service.ts';
export { commands } from './commands.ts';
export { createToken, revokeToken, rotateToken, tokens } from './tokens.ts';
export { checkpoint, exportLog, proof, verify, verifyCheckpoint } from './proof.ts';
export {
  authzenConfiguration,
  authzenEvaluation,
  authzenEvaluations,
  authzenSearchAction,
  authzenSearchResource,
  authzenSearchSubject,
} from './authzen.ts';
export { permissionSetContents, permissionSetHolders, permissionSets } from './browse/permission-sets.ts';
export { search } from './browse/search.ts';
export { timeline } from './browse/timeline.ts';
export { userAssignments, users } from './browse/users.ts';
export { importBatch, importedHistory, importPart, importSteps } from './imports.ts';
export { diff, revert, review } from './audit.ts';
export { evidence } from './evidence.ts';
export { coverage } from './coverage.ts';
export { changes, changeStream } from './changes.ts';
export { policies, violations } from './policies.ts';
export { compare } from './compare.ts';
export { impact } from './impact.ts';
export { delegations } from './delegations.ts';
export { importedNames, startSync, syncStatus } from './sync.ts';
export { identities, signInProviders } from './sign-in.ts';
