import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openForTest, temporaryFolder } from '@permledger/event-log/testing';
import { OrgIndex, OrgModel } from '@permledger/org-index';
import { expect, it, onTestFinished } from 'vitest';
import { startStandIn } from '../event-log/stand-in/stand-in.ts';
import { everythingIn, filesIn, ORG, TINY } from './support.ts';

const FIXTURES = join(import.meta.dirname, '..', 'formats', 'fixtures');

// The newest fixture has an event of nearly every type, and so fills every slice.
it.each(readdirSync(FIXTURES))('holds all of fixture %s, read from the EventStoreDB stand-in', async (name) => {
  const standIn = await startStandIn();
  onTestFinished(() => standIn.stop());
  const log = await openForTest(standIn.url);
  await log.append(
    ORG,
    0,
    readFileSync(join(FIXTURES, name, 'export.jsonl'), 'utf8')
      .trimEnd()
      .split('\n'),
  );
  const folder = temporaryFolder();
  const index = new OrgIndex({ folder, settings: TINY });
  await index.modelOf(ORG).catchUp(log, ORG);
  await index.close();

  const [loaded, replayed] = [index.modelOf(ORG), new OrgModel()];
  await loaded.catchUp(log, ORG, () => expect.unreachable('The snapshot has every event.'));
  await replayed.catchUp(log, ORG);
  const slices = [...replayed.state.slices.keys()];
  expect(everythingIn(loaded, slices)).toEqual(everythingIn(replayed, slices));
  expect(filesIn(folder, 'segment').length).toBeGreaterThan(3);
});
