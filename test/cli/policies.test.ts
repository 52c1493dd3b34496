import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { newLedger, temporaryFolder } from '../support/index.ts';

it('applies the starter policies from a file, prunes the rest, and lists who breaks them', async () => {
  const ledger = newLedger();
  const file = join(temporaryFolder(), 'policies.yaml');
  await ledger.ok('policy', 'define', 'Old', 'custom:A,custom:B', 'custom:C');
  // PowerShell saves redirected output as UTF-16.
  writeFileSync(file, `\ufeff${(await ledger.ok('policy', 'starter')).replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(await ledger.ok('policy', 'apply', file, '--prune')).toContain('deleted Old');
  const { violations, notes } = await ledger.json('violations');
  expect(violations.map(({ policy }) => policy)).toEqual(['Defines_and_assigns', 'Manages_access']);
  expect(notes).toBeUndefined();
  expect(await ledger.ok('changes', '--permission', 'system:ManageUsers')).toMatch(/admin@permledger.local +gained/);
});
