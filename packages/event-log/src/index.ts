export { catchUp, readEvents } from './chain/catch-up.ts';
export { type Commit, type CommitHeader, EMPTY_TIP, sealCommit, sealInSteps, type Tip } from './chain/commit.ts';
export { type AppendOutcome, EMPTY_HEAD, type EventLog, type Head, type Pages } from './event-log.ts';
export { logUrlIn, openLog } from './open-log.ts';
export { orgName } from './org-name.ts';
export { makePrivateFile, makePrivateFolder } from './private-files.ts';
