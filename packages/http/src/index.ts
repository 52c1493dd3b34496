export { createApp, credentialOf } from './app.ts';
export { decodeCursor, encodeCursor, type Page, pageOf, type Paging, pinnedMoment } from './cursors.ts';
export { inProcessFetch } from './in-process.ts';
export { formatErrors } from './other-formats.ts';
export { problemOf, sendProblem, setProblemHeaders } from './problems.ts';
export { type Call, serveRoute } from './serve-route.ts';
export { type ServerSentEvent, serveStream } from './serve-stream.ts';
export { STATUS_OF } from './statuses.ts';
