import { type Answer, inertLine } from '@permledger/client';
import { pathsInWords } from '@permledger/domain/audit';
import { emptyText, hasUnknownHolders } from '../../frame/notes.ts';
import { count } from '../../frame/text.ts';

/** GitHub takes 65,536 characters in a comment. */
const MOST_CHARACTERS = 60_000;
const MOST_VIOLATIONS = 50;

export const UNKNOWN_HOLDERS =
  'the ledger has not been told who holds these sets. Run `permledger sync`, or import exports of the users and assignments.';

export function namesIn(
  { count: all, users }: { count: number; users: readonly string[] },
  quote = (name: string): string => name,
): string {
  const more = all > users.length && users.length > 0 ? [`and ${all - users.length} more`] : [];
  return [...users.map((name) => quote(name)), ...more].join(', ');
}

/** In a code span, text from files and from the org can be no link, image, mention or HTML. */
function code(text: string): string {
  const inert = inertLine(text);
  const fence = '`'.repeat(Math.max(0, ...(inert.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 ? `${fence} ${inert} ${fence}` : `\`${inert}\``;
}

/** A pipe ends a table's cell even inside a code span, and a backslash before it would undo its escape. */
function cell(text: string): string {
  return code(text.replaceAll('\\|', '\\ |')).replaceAll('|', '\\|');
}

/** They take at most half of a comment, and leave the rest to the table. */
function violationLines({ violations, moreViolations = 0 }: Answer<'impact'>): string[] {
  const all = violations.length + moreViolations;
  const items: string[] = [];
  let size = 0;
  for (const each of violations.slice(0, MOST_VIOLATIONS)) {
    const item = `- ${code(each.username)} would break ${code(each.policy)}: ${code(pathsInWords(each))}`;
    if ((size += item.length + 1) > MOST_CHARACTERS / 2) break;
    items.push(item);
  }
  if (all > items.length) items.push(`- And ${(all - items.length).toLocaleString('en-US')} more.`);
  return [`**This creates ${count(all, 'violation')} of policies.**`, '', ...items];
}

export function impactAsMarkdown(answer: Answer<'impact'>): string {
  const { users, permissions, violations, notes = [], warnings } = answer;
  const lines = ['### Impact on access', ''];
  if (hasUnknownHolders(answer)) lines.push(`**The impact is not known:** ${UNKNOWN_HOLDERS}`);
  else if (permissions.length === 0) lines.push(emptyText(answer, "Nobody's access would change."));
  else lines.push(`${count(users, 'user')} would gain or lose ${count(permissions.length, 'permission')}.`);
  if (violations.length > 0) lines.push('', ...violationLines(answer));
  const cautions = [
    ...notes.map(({ message }) => message),
    ...warnings.map(({ message, examples }) => `${message}: ${examples.join('; ')}`),
  ];
  for (const caution of cautions) lines.push('', `> ${code(caution)}`);

  if (permissions.length > 0)
    lines.push('', '| Permission | Gain | Lose | Gained by | Lost by |', '|---|--:|--:|---|---|');
  let size = lines.join('\n').length;
  for (const [index, { permission, dangerous, gained, lost }] of permissions.entries()) {
    const row = `| ${cell(permission)}${dangerous ? ' **dangerous**' : ''} | ${gained.count} | ${lost.count} | ${namesIn(gained, cell)} | ${namesIn(lost, cell)} |`;
    if ((size += row.length + 1) > MOST_CHARACTERS) {
      lines.push('', `And ${count(permissions.length - index, 'more permission')}, which \`--json\` lists.`);
      break;
    }
    lines.push(row);
  }
  return `${lines.join('\n')}\n`;
}
