import { actorText, type Client, FEED_COLUMNS, type Input, type Item, tableOf } from '@permledger/client';
import { LIMITS } from '@permledger/domain';
import { Option } from '@commander-js/extra-typings';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { wholeNumber } from '../frame/options.ts';
import { count } from '../frame/text.ts';

export function addChanges(program: Parent, cli: Cli): void {
  program
    .command('changes')
    .summary('who gained or lost which effective permission, commit by commit')
    .description(
      'Lists each gain and loss of effective access, by any path, with its cause. Starts and expiries are included. ' +
        'With --follow it goes on as they happen.',
    )
    .option('--after <position>', 'start after this position (default: 0, or with --follow the head)', wholeNumber(0))
    .option('--user <user>', 'only this user')
    .option('--permission <permission>', 'only this permission')
    .addOption(
      new Option('--dangerous', "only the permissions in a policy, or on the review's list of powerful ones").conflicts(
        'follow',
      ),
    )
    .option('--limit <n>', 'stop after this many changes', wholeNumber(1))
    .option('--follow', 'keep running, and print each change as it happens')
    .addHelpText(
      'after',
      examples('changes --after 120 --user ada@example.com', 'changes --follow --permission system:ModifyAllData'),
    )
    .action(async ({ follow, limit = Infinity, ...query }) => {
      const client = await cli.client('read');
      if (follow) return followChanges(cli, client, query, limit);
      const changes: Item<'changes'>[] = [];
      for (let cursor: string | undefined; ;) {
        const page = await client.changes({
          ...query,
          cursor,
          limit: Math.min(limit - changes.length, LIMITS.pageSize),
        });
        changes.push(...page.changes);
        if (!page.more || changes.length >= limit) {
          return cli.output.listAnswer(
            { ...page, changes },
            { rows: changes, columns: FEED_COLUMNS, empty: "Nobody's access changed." },
          );
        }
        cli.output.progress(`Read ${count(changes.length, 'change')}`);
        cursor = page.cursor;
      }
    });
}

async function followChanges(cli: Cli, client: Client, query: Input<'changeStream'>, limit: number): Promise<void> {
  const { output } = cli;
  const signal = cli.stopSignal();
  const { position } = await client.me();
  const after = query.after ?? position;
  // The stream has no notes, and a mistyped permission or a gap in the sources would otherwise look like a quiet org.
  const firstPage = await client.changes({ ...query, after, limit: 1 });
  output.notes(firstPage);
  cli.holdToStrict(firstPage);
  output.note(`Following the changes after position ${after}. Ctrl-C ends it.`);
  if (output.format === 'csv') output.csv([Object.keys(FEED_COLUMNS)]);
  const onInterruption = (error: Error): void => output.note(`${error.message} Trying again.`);
  try {
    for await (const change of client.changeStream({ ...query, after }, { signal, onInterruption })) {
      const { time, username, permission, cause } = change;
      if (output.format === 'json') output.jsonLine(change);
      else if (output.format === 'csv') output.csv(tableOf([change], FEED_COLUMNS).slice(1));
      else
        output.line(
          `${change.position}  ${time}  ${username} ${change.change} ${permission}: ${cause.sentence}, by ${actorText(cause)}`,
        );
      if (--limit === 0) return;
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}
