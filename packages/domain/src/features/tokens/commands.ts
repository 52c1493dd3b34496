import { command, line, user } from '../../commands/fields.ts';

export const tokenCommands = [
  command('RevokeToken', 'Ends a bearer token for good.', { token: line(80).describe("The token's id") }),
  command('SetKafkaUser', 'Names the user as whom commands from Kafka run. `null` names nobody.', {
    user: user.nullable(),
  }),
] as const;
