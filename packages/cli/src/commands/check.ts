import type { Attribution, ExplainedLink } from '@permledger/api';
import { actorText, type Answer } from '@permledger/client';
import type { Note } from '@permledger/domain/access';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples, USER_HELP } from '../frame/help.ts';
import { hasUnknownContents, isNotCovered } from '../frame/notes.ts';
import { atOption, sessionOption } from '../frame/options.ts';
import type { Output } from '../frame/output.ts';
import { momentText } from '../frame/reads.ts';
import { count } from '../frame/text.ts';

const PERMISSION = 'such as object:Account:read, field:Account.Rating:edit or system:ModifyAllData';

export function addCheck(program: Parent, cli: Cli): void {
  program
    .command('check')
    .summary('may a user do something?')
    .description('Tells whether a user holds a permission. Exits with 0 if allowed, and with 1 if denied.')
    .argument('<user>', USER_HELP)
    .argument('<permission>', PERMISSION)
    .addOption(atOption())
    .addOption(sessionOption())
    .addHelpText(
      'after',
      examples(
        'check ada@example.com object:Account:edit',
        'check ada@example.com field:Account.Rating:edit --at 2026-03-03',
      ),
    )
    .action(async (user, permission, flags) => {
      const answer = await (await cli.client('read')).check({ user, permission, ...flags });
      if (!answer.allowed) cli.answerNo();
      const { output } = cli;
      output.answer(answer, () => {
        if (output.format !== 'csv') output.line(`${verdict(answer)} (${momentText(answer)})`);
        else {
          output.csv([
            ['user', 'permission', 'allowed', 'position', 'instant'],
            [user, permission, answer.allowed, answer.position, answer.instant],
          ]);
        }
        cli.output.notes(answer);
      });
    });
}

export function addExplain(program: Parent, cli: Cli): void {
  program
    .command('explain')
    .summary('through which set, granted by whom and why; or why not')
    .description(
      'Shows each path by which a user holds a permission, with who made each link, when and why. ' +
        'For a denial it shows what stands in the way, and exits with 1.',
    )
    .argument('<user>', USER_HELP)
    .argument('<permission>', PERMISSION)
    .addOption(atOption())
    .addOption(sessionOption())
    .addHelpText('after', examples('explain ada@example.com field:Account.Rating:edit --at 2026-03-03'))
    .action(async (user, permission, flags) => {
      const answer = await (await cli.client('read')).explain({ user, permission, ...flags });
      if (!answer.allowed) cli.answerNo();
      cli.output.answer(answer, () => {
        if (cli.output.format === 'csv') listLinks(cli.output, answer);
        else printExplanation(cli.output, answer);
        cli.output.notes(answer);
      });
    });
}

function verdict(answer: { allowed: boolean; notes?: readonly Note[] }): string {
  if (answer.allowed) return 'allowed';
  if (isNotCovered(answer)) return 'denied by default, since the answer is not known';
  return hasUnknownContents(answer) ? 'denied, as far as is known' : 'denied';
}

function printExplanation(output: Output, answer: Answer<'explain'>): void {
  const isUnsure = isNotCovered(answer) || hasUnknownContents(answer);
  const holds = answer.allowed ? 'holds' : isUnsure ? 'is not known to hold' : 'does not hold';
  output.line(`${verdict(answer)}: ${answer.username} ${holds} ${answer.permission} (${momentText(answer)})`);
  if (answer.denial && !(isUnsure && answer.denial.reason === 'never-granted'))
    output.line(`${answer.denial.reason}: ${answer.denial.detail}`);

  for (const { links } of answer.paths) {
    output.line();
    output.line(routeOf(links));
    for (const link of links) printEvent(output, link);
  }
  for (const { links, reason, cause } of answer.blocked) {
    output.line();
    output.line(`${routeOf(links)}  [${reason}]`);
    for (const event of cause ? [...links, cause] : links) printEvent(output, event);
  }
  if (answer.moreRevoked) {
    output.line();
    output.line(
      `Not shown: ${count(answer.moreRevoked, 'path')} revoked earlier. --at shows those of an earlier time.`,
    );
  }
}

function routeOf(links: readonly ExplainedLink[]): string {
  const steps = links.filter(({ kind }) => kind !== 'activation');
  return [steps[0]?.from, ...steps.map(({ to }) => to)].join(' > ');
}

function printEvent(output: Output, event: Attribution & { sentence: string }): void {
  output.line(`  ${event.sentence}`);
  const time = event.authorUnknown ? `at or before ${event.time}` : event.time;
  output.line(`    by ${actorText(event)}, ${time}, position ${event.position}`);
  if (event.reason) output.line(`    reason: ${event.reason}`);
  if (event.source) output.line(`    source: ${event.source}`);
}

function listLinks(output: Output, { paths, blocked }: Answer<'explain'>): void {
  const all = [...paths.map((path) => ({ ...path, reason: undefined })), ...blocked];
  output.list({
    rows: all.flatMap(({ links, reason }, index) => links.map((link) => ({ link, path: index + 1, reason }))),
    columns: {
      path: ({ path }) => path,
      blocked: ({ reason }) => reason,
      kind: ({ link }) => link.kind,
      from: ({ link }) => link.from,
      to: ({ link }) => link.to,
      position: ({ link }) => link.position,
      time: ({ link }) => link.time,
      actor: ({ link }) => link.actor,
      onBehalfOf: ({ link }) => link.onBehalfOf,
      reason: ({ link }) => link.reason,
      token: ({ link }) => link.tokenId,
      tokenIssuedBy: ({ link }) => link.tokenIssuedBy,
      identity: ({ link }) => link.identityId,
      identityLinkedBy: ({ link }) => link.identityLinkedBy,
    },
    empty: 'No paths.',
  });
}
