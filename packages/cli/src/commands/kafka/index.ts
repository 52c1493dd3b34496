import { LedgerError } from '@permledger/domain';
import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { wholeNumber } from '../../frame/options.ts';
import { count } from '../../frame/text.ts';
import { commit, writingCommand } from '../../frame/writes.ts';
import { brokersOption, ownBroker } from './brokers.ts';
import { addSetup } from './setup.ts';

export function addKafka(program: Parent, cli: Cli): void {
  const kafka = program
    .command('kafka')
    .description('take commands from Kafka, and publish events to it')
    .addHelpText('after', examples('kafka setup', 'serve --kafka localhost:9092'));

  addSetup(kafka, cli);

  writingCommand(kafka, 'disable')
    .description('stop running commands from Kafka; they wait in the topic')
    .addHelpText('after', examples('kafka disable --reason "The HR feed is sending nonsense"'))
    .action((flags) => commit(cli, flags, [{ type: 'SetKafkaUser', user: null }], 'Commands from Kafka now wait'));

  addRepublish(kafka, cli);

  kafka
    .command('asyncapi')
    .description('print the AsyncAPI document of the topics')
    .addHelpText('after', examples('kafka asyncapi'))
    .action(async () => {
      const { asyncApiDocument } = await import('@permledger/kafka');
      for (const line of JSON.stringify(asyncApiDocument(), undefined, 2).split('\n')) cli.output.line(line);
    });
}

function addRepublish(kafka: Parent, cli: Cli): void {
  kafka
    .command('republish')
    .summary('send events to the events topic again')
    .description('Sends the events from a position to the head again. It is safe while projectors publish.')
    .option('--from <position>', 'the first event to send', wholeNumber(1), 1)
    .addOption(brokersOption().makeOptionMandatory())
    .addHelpText('after', examples('kafka republish --from 1200 --kafka localhost:9092'))
    .action(async (flags) => {
      const { output } = cli;
      const [{ orgName }, { openLogFor }, { republishEvents }] = await Promise.all([
        import('@permledger/event-log'),
        import('../../frame/log.ts'),
        import('@permledger/ledger/kafka'),
      ]);
      const org = orgName(cli.localSettings('kafka republish').org);
      const log = await openLogFor(cli, 'read');
      const head = await log.head(org);
      if (flags.from > head.position) {
        throw new LedgerError('POINT_IN_FUTURE', `--from is ${flags.from}, and the log ends at ${head.position}.`);
      }
      const sent = await republishEvents(log, await ownBroker(cli, flags.kafka), org, {
        from: flags.from,
        onProgress: (position) => output.progress(`Publishing: position ${position} of ${head.position}`),
      });
      output.answer(sent, () => {
        if (sent.from < flags.from)
          output.note(`The topic lacked events before ${flags.from}, so those were sent too.`);
        const events = count(sent.position - sent.from + 1, 'event');
        output.line(`Sent ${events} to ${sent.topic} (positions ${sent.from} to ${sent.position}).`);
      });
    });
}
