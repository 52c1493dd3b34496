export { ChangePublisher } from './change-publisher.ts';
export { republishEvents } from './feed.ts';
export { EventPublisher } from './publisher.ts';
