import { join } from 'node:path';
import { describeEventLog, openForTest, temporaryFolder } from '../testing/index.ts';

describeEventLog('SQLite', async () => {
  const path = join(temporaryFolder(), 'log.sqlite');
  return [await openForTest(path), await openForTest(path)];
});

describeEventLog('SQLite in memory', async () => {
  const log = await openForTest(':memory:');
  return [log, log];
});
