import { topicsOf } from '@permledger/kafka';
import { MemoryBroker, silentLogger } from '@permledger/kafka/testing';
import { ADA, assign, BOB, READ, revoke, startOrg } from '@permledger/ledger/testing';
import { ChangePublisher } from '@permledger/projector/kafka';
import { expect, it, onTestFinished, vi } from 'vitest';

it('publishes one message for each commit and user, however long, and goes on after a restart', async () => {
  const { admin, ledger } = await startOrg();
  const broker = new MemoryBroker();
  const start = () => {
    const publisher = new ChangePublisher({
      log: ledger.log,
      projector: ledger.projector,
      broker,
      logger: silentLogger,
    });
    onTestFinished(() => publisher.supervisor.close());
    return publisher;
  };
  const published = (...expected) =>
    vi.waitFor(() => {
      const distinct = new Map(broker.values(topicsOf('acme').changes).map(({ id, data }) => [id, data]));
      expect(
        [...distinct.values()].slice(1).map(({ username, gained, lost }) => [username, gained.length, lost.length]),
      ).toEqual(expected);
    }, 30_000);

  const first = start();
  // More than one read of the feed holds.
  const grants = [0, 1, 2].map((part) => Array.from({ length: 1000 }, (_, index) => `custom:P${part}x${index}`));
  await admin.commit([
    ...grants.map((permissions) => ({ type: 'GrantPermissions', permissionSet: 'Sales', permissions })),
    assign(ADA),
    assign(BOB),
  ]);
  await published([ADA, 3001, 0], [BOB, 3001, 0]);
  await first.supervisor.close();

  await admin.commit([revoke(BOB), { type: 'RevokePermissions', permissionSet: 'Sales', permissions: [READ] }]);
  start();
  await published([ADA, 3001, 0], [BOB, 3001, 0], [ADA, 0, 1], [BOB, 0, 3001]);
});
