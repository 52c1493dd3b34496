import { type Answer, inertLine } from '@permledger/client';
import { pathsInWords } from '@permledger/domain/audit';
import { emptyText } from '../../frame/notes.ts';
import { count } from '../../frame/text.ts';

/** GitHub takes 65,536 characters in a comment. */
const MOST_CHARACTERS = 60_000;
const MOST_VIOLATIONS = 50;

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

export function impactAsMarkdown(answer: Answer<'impact'>): string {
  const { users, permissions, violations, notes = [], warnings } = answer;
  const lines = ['### Impact on access', ''];
  lines.push(
    permissions.length === 0
      ? emptyText(answer, "Nobody's access would change.")
      : `${count(users, 'user')} would gain or lose ${count(permissions.length, 'permission')}.`,
  );
  if (violations.length > 0)
    lines.push('', `**This creates ${count(violations.length, 'violation')} of policies.**`, '');
  for (const each of violations.slice(0, MOST_VIOLATIONS)) {
    lines.push(`- ${code(each.username)} would break ${code(each.policy)}: ${code(pathsInWords(each))}`);
  }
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
