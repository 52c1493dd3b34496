import { isMentioned } from '@permledger/domain';
import { allows } from '@permledger/domain/access';
import { EMPTY_TIP, openLog, sealCommit } from '@permledger/event-log';
import { buildLedgerApp } from '@permledger/ledger/app';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { histories, Played, SESSIONS, USERS } from './histories.ts';
import { runs } from '../support/runs.ts';
import { can, PERMISSIONS } from './naive-model.ts';

const FLAGS = {
  read: 'Read',
  create: 'Create',
  edit: 'Edit',
  delete: 'Delete',
  viewAll: 'ViewAllRecords',
  modifyAll: 'ModifyAllRecords',
  viewAllFields: 'ViewAllFields',
};
const SYSTEM = PERMISSIONS.filter((text) => text.startsWith('system:')).map((text) => text.slice(7));
const SETS = `SELECT Id, HasActivationRequired, ${SYSTEM.map((name) => `Permissions${name}`)},
  (SELECT FIELDS(ALL) FROM ObjectPerms), (SELECT FIELDS(ALL) FROM FieldPerms), (SELECT SetupEntityType FROM SetupEntityAccessItems),
  (SELECT Assignee.Username FROM Assignments WHERE Assignee.IsActive = true),
  (SELECT User.Username, AuthSessionId FROM SessionActivations) FROM PermissionSet`;

const children = (list) => list?.records ?? [];
const flagged = (kind: string, name: string, row) =>
  Object.entries(FLAGS).flatMap(([action, flag]) => (row[`Permissions${flag}`] ? `${kind}:${name}:${action}` : []));

/** Who holds what, as an auditor would work it out from the rows alone. */
function accessInRows(sets, tabs, session) {
  return new Set(
    sets.flatMap((set) => {
      const permissions = [
        ...SYSTEM.filter((name) => set[`Permissions${name}`]).map((name) => `system:${name}`),
        ...children(set.ObjectPerms).flatMap((row) => flagged('object', row.SobjectType, row)),
        ...children(set.FieldPerms).flatMap((row) => flagged('field', row.Field, row)),
        ...children(set.SetupEntityAccessItems).map((row) =>
          row.SetupEntityType === 'ApexClass' ? 'apexClass:Billing' : 'custom:Refunds',
        ),
        ...tabs
          .filter((tab) => tab.ParentId === set.Id)
          .flatMap((tab) => [
            `tab:${tab.Name}:available`,
            ...(tab.Visibility === 'DefaultOn' ? [`tab:${tab.Name}:visible`] : []),
          ]),
      ];
      const activated = children(set.SessionActivations)
        .filter((row) => row.AuthSessionId === session)
        .map((row) => row.User.Username);
      return children(set.Assignments)
        .map((row) => row.Assignee.Username)
        .filter((username) => !set.HasActivationRequired || activated.includes(username))
        .flatMap((username) => permissions.map((permission) => `${username} ${permission}`));
    }),
  );
}

it("SOQL's rows agree with check and with a naive model at every position and around every deadline", async () => {
  const log = await openLog(':memory:');
  const ledger = await buildLedgerApp({ log, role: 'projector' });
  onTestFinished(() => ledger.close().then(() => log.close()));
  let orgs = 0;
  let allowed = 0;

  await fc.assert(
    fc.asyncProperty(histories, async (steps) => {
      const played = new Played(steps);
      const { state, events } = played.org;
      const org = `org${++orgs}`;
      const rows = async (soql: string, at) => {
        const reply = await ledger.localFetch(org)(
          `http://local/at/${at}/services/data/v64.0/query?q=${encodeURIComponent(soql)}`,
        );
        const body = await reply.json();
        expect(body).toMatchObject({ done: true });
        return body.records;
      };

      let tip = EMPTY_TIP;
      for (const { at, position, instant, model } of played.moments()) {
        // The log grows in spurts, so that the records are sometimes at the head and sometimes well behind it.
        const through = tip.position < position ? Math.min(position + (position % 3) * 7, events.length) : 0;
        while (tip.position < through) {
          const first = events[tip.position];
          const commit = sealCommit(tip, first, events.slice(tip.position, first.commitEnd));
          await log.append(org, tip.position, commit.lines);
          tip = commit.tip;
        }

        const sets = await rows(SETS, at);
        const tabs = await rows('SELECT ParentId, Name, Visibility FROM PermissionSetTabSetting', at);
        for (const session of SESSIONS) {
          const inRows = accessInRows(sets, tabs, session);
          for (const key of USERS.filter((name) => model.users.has(name))) {
            for (const text of PERMISSIONS) {
              const permission = state.permissions.resolve(text);
              // Implied rows exist only for the objects and fields that the org has mentioned.
              const hasRows = isMentioned(permission, position);
              const checked = hasRows && allows(state, played.user(key), permission, { position, instant }, session);
              const answers = [
                inRows.has(`${model.users.get(key).name} ${text}`),
                hasRows && can(model, key, text, instant, session),
              ];
              if (answers.includes(!checked)) expect(answers, `${key} ${text} at ${at}`).toEqual([checked, checked]);
              if (checked) allowed++;
            }
          }
        }
      }
    }),
    runs(20),
  );
  expect(allowed).toBeGreaterThan(1000);
});
