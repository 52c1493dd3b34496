import { TestOrg } from '@permledger/domain/testing';
import { expect, it } from 'vitest';
import { Changes } from './changes.ts';
import { Plan, sizeAt } from './plan.ts';
import { Random } from './random.ts';

it("gives the very events that the rules record for the plan's changes", () => {
  const plan = new Plan({ ...sizeAt(0.1), users: 20, sets: 10, groups: 2 }, new Random(1));
  const org = new TestOrg();
  for (const commands of plan.setUp()) org.run(...commands);
  const changes = new Changes();
  for (const event of org.events) changes.learn(event);

  for (let round = 0; round < 300; round++) {
    const commands = plan.change();
    const events = commands.map((command, index) => changes.eventOf(command, org.events.length + index + 1));
    org.run(...commands);
    expect(events).toEqual(org.lastEvents.map(({ type, data }) => ({ type, data })));
  }
});
