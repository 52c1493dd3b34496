import { expect, it } from 'vitest';
import { buildProgram } from './program.ts';
import { helpOf, leavesOf, referencePage } from './testing/reference-page.ts';

const { program } = buildProgram(process, {});

it('has docs/cli.md in step with the program (`npx vitest run packages/cli/src/reference --update` writes it anew)', async () => {
  await expect(referencePage(program)).toMatchFileSnapshot('../../../docs/cli.md');
});

it('shows an example in the help of every subcommand', () => {
  const without = leavesOf(program).filter((command) => !helpOf(command).includes('$ permledger'));
  expect(without.map((command) => command.name())).toEqual([]);
});
