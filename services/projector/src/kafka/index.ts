export { republishEvents } from './feed.ts';
export { EventPublisher } from './publisher.ts';
