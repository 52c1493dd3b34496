import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../support/program.ts';
import type { StandIn } from './stand-in/server.ts';

const SCRIPT = `
const { appendFileSync, readFileSync } = require('node:fs');
const { url, token, refreshToken, isOld } = JSON.parse(readFileSync(__dirname + '/login.json', 'utf8'));
const line = process.argv.slice(2).join(' ');
appendFileSync(__dirname + '/calls', line + '\\n');
const answers = {
  'org display --target-org prod --json': { instanceUrl: url, accessToken: isOld ? token : '[REDACTED] Use another command' },
  'org auth show-access-token --target-org prod --json': isOld ? undefined : { accessToken: token },
  'org auth show-sfdx-auth-url --target-org prod --json': { sfdxAuthUrl: 'force://PlatformCLI::' + refreshToken + '@' + url },
};
console.log(' ›   Warning: an update is available.');
console.log(JSON.stringify(answers[line] ? { status: 0, result: answers[line] } : { status: 2, message: 'No authorization information found.' }, null, 2));
process.exitCode = answers[line] ? 0 : 2;
`;

/** An `sf` that is logged in to the stand-in as "prod". The PATH in `env` holds nothing else, so no real one can run. */
export function fakeSf(standIn: StandIn, { isOld = false } = {}) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'sf'), `#!${process.execPath}${SCRIPT}`);
  chmodSync(join(folder, 'sf'), 0o755);
  const { url, sessions } = standIn;
  const renew = () =>
    writeFileSync(
      join(folder, 'login.json'),
      JSON.stringify({ url, token: sessions.issue(), refreshToken: sessions.refreshToken, isOld }),
    );
  renew();
  const calls = () =>
    existsSync(join(folder, 'calls')) ? readFileSync(join(folder, 'calls'), 'utf8').trim().split('\n') : [];
  return { env: { PATH: folder }, renew, calls };
}
