import { expect, it } from 'vitest';
import { referencePage } from '../testing/reference-page.ts';

it('docs/objects.md is what the schema declares', async () => {
  await expect(referencePage()).toMatchFileSnapshot('../../../../docs/objects.md');
});
