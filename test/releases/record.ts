// Records what this checkout offers, as the fixture of the version in package.json. `npm run release:record` runs it.
import { join } from 'node:path';
import { DIST } from '../../infra/build/paths.ts';
import manifest from '../../package.json' with { type: 'json' };
import { currentSurface } from './current-surface.ts';
import { releases, writeFixture } from './fixtures.ts';

if (releases().includes(manifest.version)) {
  console.error(`${manifest.version} is recorded already. Raise the version in package.json first.`);
  process.exit(1);
}
writeFixture(manifest.version, await currentSurface(), join(DIST, 'types'));
console.log(`Recorded ${manifest.version} in test/releases/fixtures. Commit it with the release.`);
