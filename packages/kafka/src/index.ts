export { asyncApiDocument } from './asyncapi.ts';
export type { Broker, Message, OutgoingMessage } from './broker.ts';
export { openBroker } from './kafkajs/kafkajs-broker.ts';
export { readCommand, sourceOf } from './messages/command.ts';
export { eventMessage, publishedAs } from './messages/event.ts';
export { acceptedMessage, deadLetter, refusedMessage, type ResultMessage } from './messages/outcome.ts';
export { type Attempt, type Logger, pause, Supervisor } from './supervisor.ts';
export { accessChangedMessage } from './messages/access-changed.ts';
export { changeTopic, commandTopics, eventTopic, topicsOf } from './topics.ts';
