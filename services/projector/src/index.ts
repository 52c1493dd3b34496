export { commitsAfter } from './changes/commits.ts';
export type { Follower, FollowerStatus } from './following/follower.ts';
export { Projector } from './projector.ts';
export { meansPresent, timeNotes } from './reading/time-notes.ts';
export type { View } from './reading/view.ts';
export { projectorRoutes } from './routes.ts';
