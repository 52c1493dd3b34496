import { Option } from '@commander-js/extra-typings';
import {
  actorText,
  type Answer,
  cellsOf,
  type Client,
  type Columns,
  EVENT_COLUMNS,
  type Input,
  type LedgerEvent,
} from '@permledger/client';
import { LIMITS } from '@permledger/domain';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { atOption, repeated, wholeNumber } from '../frame/options.ts';
import type { Output } from '../frame/output.ts';
import { count } from '../frame/text.ts';

const FOR_PEOPLE: Columns<LedgerEvent> = {
  position: (event) => event.position,
  time: (event) => event.time,
  by: actorText,
  event: (event) => event.sentence,
  reason: (event) => event.reason,
};

export function addHistory(program: Parent, cli: Cli): void {
  program
    .command('history')
    .summary('what changed, when, by whom and why')
    .description('Lists events, oldest first. With --follow, prints each new event as it is written, until Ctrl-C.')
    .option('--user <user>', 'events about this user')
    .option('--set <name>', 'events about this set, group, profile or muting set')
    .option('--permission <permission>', 'events that grant, revoke or mute this permission')
    .option('--actor <name>', 'events made by this user, or on behalf of this name; a git author by name or address')
    .option('--exclude-actor <name>', 'not the events of this actor; may be repeated', repeated)
    .option('--type <types>', 'only these event types, separated by commas', repeated)
    .option('--exclude-type <types>', 'not these event types', repeated)
    .option('--from <point>', 'from this position or instant, or from the start of this day')
    .option('--to <point>', 'up to this position or instant, or to the end of this day')
    .addOption(atOption())
    .addOption(
      new Option('--order <order>', 'oldest first (asc, the default) or newest first').choices([
        'asc',
        'desc',
      ] as const),
    )
    .option('-n, --limit <n>', 'stop after this many events', wholeNumber(1))
    .addOption(
      new Option('-f, --follow', 'keep printing new events; with --json, one a line').conflicts(['to', 'at', 'order']),
    )
    .addOption(
      new Option('--after <position>', 'start after this position: the way to resume --follow')
        .argParser(wholeNumber(0))
        .conflicts('from'),
    )
    .addHelpText(
      'after',
      examples(
        'history --user ada@example.com',
        'history --order desc --limit 20',
        'history --set Sales_Ops --from 2026-01-01 --csv',
        'history --follow --after 1200 --json',
      ),
    )
    .action(async ({ set, follow, after, limit = Infinity, from, to, at, order, ...rest }) => {
      const client = await cli.client('read');
      const filters = { ...rest, permissionSet: set };
      if (follow) return tail(cli, client, filters, { from, after, limit });

      const answer = await readEvents(
        cli,
        client,
        { ...filters, from: after ?? from, to, at, order },
        after ?? 0,
        limit,
      );
      const { output } = cli;
      const columns = output.format === 'csv' ? EVENT_COLUMNS : FOR_PEOPLE;
      output.listAnswer(answer, { rows: answer.events, columns, empty: 'No events match.' });
    });
}

/** Joins pages up to the limit. No page is truncated, so the returned cursor continues right after the last event. */
async function readEvents(
  { output }: Cli,
  client: Client,
  query: Input<'history'>,
  after: number,
  limit: number,
): Promise<Answer<'history'>> {
  const events: LedgerEvent[] = [];
  let cursor: string | undefined;
  for (;;) {
    const page = await client.history({ ...query, cursor, limit: Math.min(limit - events.length, LIMITS.pageSize) });
    events.push(...page.events.filter(({ position }) => position > after));
    if (!page.more || events.length >= limit) return { ...page, events };
    output.progress(`Read ${count(events.length, 'event')}`);
    cursor = page.cursor;
  }
}

async function tail(
  cli: Cli,
  client: Client,
  filters: Input<'events'>,
  { from, after, limit }: { from?: string; after?: number; limit: number },
): Promise<void> {
  const { output } = cli;
  const signal = cli.stopSignal();
  if (after === undefined) {
    const start = from === undefined ? undefined : await client.history({ ...filters, from, limit: 1 });
    const first = start?.events[0];
    after = first ? first.position - 1 : (start ?? (await client.me())).position;
  }
  output.note(`Following the log after position ${after}. Ctrl-C ends it.`);
  if (filters.permission !== undefined) {
    output.note(
      'note: this shows only the events that name the permission. For everyone who gains or loses it, as through an ' +
        'assignment or a group, use `permledger changes --follow`.',
    );
  }
  if (output.format === 'csv') output.csv([Object.keys(EVENT_COLUMNS)]);

  const onInterruption = (error: Error): void => output.note(`${error.message} Trying again.`);
  try {
    for await (const event of client.events({ ...filters, after }, { signal, onInterruption })) {
      printEvent(output, event);
      if (--limit === 0) return;
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

function printEvent(output: Output, event: LedgerEvent): void {
  if (output.format === 'json') output.jsonLine(event);
  else if (output.format === 'csv') output.csv([cellsOf(event, EVENT_COLUMNS)]);
  else output.line(cellsOf(event, FOR_PEOPLE).join('  ').trimEnd());
}
