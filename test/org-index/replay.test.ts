import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { DAY } from '@permledger/domain';
import { recordAssignment, recordRevocation } from '@permledger/domain/commits';
import { openLog } from '@permledger/event-log';
import { temporaryFolder } from '@permledger/event-log/testing';
import { OrgIndex, OrgModel } from '@permledger/org-index';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { histories, Played } from '../model/histories.ts';
import { runs } from '../support/runs.ts';
import { append, everythingIn, filesIn, ORG, sealAll, TINY } from './support.ts';

/** Assignments with the ids of a Salesforce org, one of which comes again. */
function addImportedAssignments({ org }) {
  org.run({ type: 'CreatePermissionSet', name: 'Imported' });
  const [user, set] = [org.state.users.all[1], org.set('Imported')];
  for (const nth of [1, 2, 3, 1, 4, 5, 6, 7, 2]) {
    const assignment = org.write((draft) => recordAssignment(draft, user, set, { id: `0Pa5g00000000${nth}0AAA` }));
    // Stored times have a high half that changes every 49 days.
    org.advance(20 * DAY).write((draft) => recordRevocation(draft, assignment));
  }
}

it('answers from the index, with a tiny cache, as from a full replay, wherever it was stopped and started', async () => {
  const root = temporaryFolder();
  const stops = fc.array(fc.record({ commits: fc.nat(25), restarts: fc.boolean() }), { maxLength: 4 });
  let segments = 0;
  const property = fc.asyncProperty(
    histories,
    stops,
    fc.integer({ min: 3, max: 40 }),
    async (steps, pauses, length) => {
      const played = new Played(steps);
      addImportedAssignments(played);
      const commits = sealAll(played.org.events);
      const log = await openLog(':memory:');
      const folder = join(root, 'index');
      const warnings = [];
      const logger = { warn: (...warning) => warnings.push(warning) };
      const open = () => new OrgIndex({ folder, logger, settings: { ...TINY, eventsPerSegment: length } });

      let index = open();
      let model = index.modelOf(ORG);
      for (const pause of [...pauses, { commits: Infinity, restarts: false }]) {
        await append(log, commits.splice(0, pause.commits));
        await model.catchUp(log, ORG);
        await index.close();
        if (pause.restarts) model = (index = open()).modelOf(ORG);
      }
      await model.catchUp(log, ORG);
      const [restarted, replayed] = [open().modelOf(ORG), new OrgModel()];
      let applied = 0;
      await restarted.catchUp(log, ORG, () => applied++);
      await replayed.catchUp(log, ORG);

      const slices = [...replayed.state.slices.keys()];
      const expected = everythingIn(replayed, slices);
      for (const actual of [everythingIn(model, slices), everythingIn(restarted, slices)]) {
        if (actual.join() !== expected.join()) expect(actual).toEqual(expected);
      }
      expect({ applied, warnings }).toEqual({ applied: 0, warnings: [] });
      segments += filesIn(folder, 'segment').length;
      await log.close();
      rmSync(folder, { recursive: true });
    },
  );
  await fc.assert(property, { ...runs(12), endOnFailure: true });
  expect(segments).toBeGreaterThan(12);
});
