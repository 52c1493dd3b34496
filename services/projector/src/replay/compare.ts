import { isDeepStrictEqual } from 'node:util';
import type { Moment, Position } from '@permledger/domain';
import { accessOf, allows } from '@permledger/domain/access';
import { holdsAt, nameAt, tokensOf, type User } from '@permledger/domain/org';
import { inSlices } from '@permledger/scheduler';
import { type OrgModel, type PostingLists, select } from '@permledger/org-index';

const MOST_DIFFERENCES = 100;
const INDEXES = ['byType', 'byRecord', 'byPermission', 'byActor', 'byOnBehalfOf'] as const;

/**
 * How the live model differs from a rebuilt one, up to the rebuilt one's head: in the events that it has seen, the
 * history index, the tokens, and each user's access at the head and at one past moment, spread over the whole history.
 */
export async function differencesBetween(live: OrgModel, rebuilt: OrgModel, now: Moment): Promise<string[]> {
  const head = now.position;
  const differences: string[] = [];
  const expectSame = (what: string, look: (model: OrgModel) => unknown): void => {
    if (differences.length < MOST_DIFFERENCES && !isDeepStrictEqual(look(live), look(rebuilt))) {
      differences.push(`The live model differs from the log in ${what}.`);
    }
  };

  expectSame(`the chain of events up to position ${head}`, ({ history }) => history.hashAt(head));
  expectSame('its users', ({ state }) => state.users.at(head).map((user) => [user.id, nameAt(user, head)]));
  expectSame('its tokens', ({ state }) =>
    [...tokensOf(state).byHash]
      .filter(([, token]) => holdsAt(token, head))
      .map(([hash, token]) => [hash, token.user.id]),
  );
  for (const index of INDEXES) {
    const keys = new Set([...live.history[index].keys(), ...rebuilt.history[index].keys()]);
    await inSlices(keys, (key) =>
      expectSame(
        `the history of ${typeof key === 'number' ? rebuilt.state.permissions.all[key]?.text : key}`,
        ({ history }) => upTo(history[index], key, head),
      ),
    );
  }

  const users = rebuilt.state.users.at(head);
  await inSlices(users.entries(), ([index, user]) => {
    const past = user.createdAt + Math.floor(((head - user.createdAt) * (index + 0.5)) / users.length);
    expectSame(`the time of position ${past}`, ({ state }) => state.commits.atPosition(past));
    for (const moment of [now, rebuilt.state.commits.atPosition(past)]) {
      const what = `the access of ${nameAt(user, head)} at position ${moment.position}`;
      expectSame(what, (model) => accessIn(model, user, moment));
    }
  });
  return differences;
}

function upTo(lists: PostingLists<string | number>, key: string | number, head: Position): Position[] {
  return select([lists.filter([key])], { after: 0, before: head + 1 }, 'asc', Infinity);
}

/** Lists and checks read different parts of the state, so each listed permission is checked too. */
function accessIn({ state }: OrgModel, { id }: User, moment: Moment): [string, boolean][] | undefined {
  const user = state.users.byId(id);
  return user && accessOf(state, user, moment).map((each) => [each.text, allows(state, user, each, moment)]);
}
