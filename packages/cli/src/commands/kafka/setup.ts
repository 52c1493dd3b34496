import { Option } from '@commander-js/extra-typings';
import type { Client } from '@permledger/client';
import { type Command, foldName } from '@permledger/domain';
import { LEDGER_RIGHTS, type LedgerRight, RIGHT_PERMISSION } from '@permledger/domain/access';
import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { notEmpty } from '../../frame/options.ts';
import { reportWrite, writeOptionsOf, writingCommand } from '../../frame/writes.ts';
import { brokersOption, ownBroker } from './brokers.ts';

const DEFAULT_USER = 'kafka@permledger.local';
const RIGHTS_SET = 'LedgerKafka';

export function addSetup(kafka: Parent, cli: Cli): void {
  const rightsOption = new Option('--rights <right...>', `give the user ${RIGHTS_SET}, with just these ledger rights`);
  writingCommand(kafka, 'setup')
    .summary('name the user as whom commands from Kafka run')
    .description(
      'Names the user as whom commands from Kafka run. Unless --rights says otherwise, a user who exists keeps the ' +
        'rights they have, and a new one gets every ledger right. With --kafka, the topics are created too.',
    )
    .argument('[user]', 'the username', notEmpty, DEFAULT_USER)
    .addOption(rightsOption.choices(LEDGER_RIGHTS))
    .addOption(brokersOption())
    .addHelpText('after', examples('kafka setup', 'kafka setup hr@example.com --rights AssignPermissionSets'))
    .action(async (user, flags) => {
      const broker = flags.kafka === undefined ? undefined : await ownBroker(cli, flags.kafka);
      const client = await cli.client(flags.dryRun ? 'dry-run' : 'write');
      const held = await unlessMissing(client.all('userAssignments', { user }));
      const rights = flags.rights ?? (held ? undefined : LEDGER_RIGHTS);
      const isAssigned = held?.assignments.some(
        ({ name, status }) => status !== 'revoked' && foldName(name) === foldName(RIGHTS_SET),
      );

      const commands: Command[] = held ? [] : [{ type: 'CreateUser', username: user }];
      if (rights) commands.push(...(await defineRights(client, rights)));
      if (rights && !isAssigned) commands.push({ type: 'AssignPermissionSet', user, permissionSet: RIGHTS_SET });
      commands.push({ type: 'SetKafkaUser', user });
      const answer = await client.commands({ ...writeOptionsOf(flags), commands });
      const given = rights ? `, with ${rights.join(', ')}` : '';
      reportWrite(cli, answer, `Commands from Kafka now run as ${user}${given}`);
      if (!broker || flags.dryRun) return;

      const { commandTopics, eventTopic } = await import('@permledger/kafka');
      const { org } = await client.me();
      const topics = [...commandTopics(org), eventTopic(org)];
      for (const warning of await broker.ensureTopics(topics)) cli.output.note(warning);
      cli.output.note(`The topics are ${topics.map(({ name }) => name).join(', ')}.`);
    });
}

/** Leaves the set with these rights, what they require, and no other ledger right. */
async function defineRights(client: Client, rights: readonly LedgerRight[]): Promise<Command[]> {
  const permissionSet = RIGHTS_SET;
  const permissionsOf = (names: readonly LedgerRight[]): string[] => names.map((name) => RIGHT_PERMISSION[name]);
  const others = permissionsOf(LEDGER_RIGHTS.filter((right) => !rights.includes(right)));
  const commands: Command[] = [];
  if (!(await unlessMissing(client.permissionSetContents({ permissionSet, limit: 1 })))) {
    commands.push({ type: 'CreatePermissionSet', name: permissionSet, label: 'Commands from Kafka' });
  } else if (others.length > 0) {
    commands.push({ type: 'RevokePermissions', permissionSet, permissions: others, withDependants: true });
  }
  commands.push({
    type: 'GrantPermissions',
    permissionSet,
    permissions: permissionsOf(rights),
    withPrerequisites: true,
  });
  return commands;
}

async function unlessMissing<Answer>(read: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await read;
  } catch (error) {
    const { code } = error as { code?: unknown };
    if (code === 'NOT_FOUND' || code === 'ORG_NOT_FOUND') return undefined;
    throw error;
  }
}
