export { CommandConsumer } from './consumer.ts';
