import { startProvider } from '../../sign-in/provider.ts';
import { type Figure, inTurns } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { answerOf, checkRequests, indexedOrg, requestsPerSecond, serveCopy } from '../serving.ts';

/** Like a real service, the caller uses one access token until it expires. */
export async function signIn(size: Size): Promise<Figure[]> {
  const org = await indexedOrg(size);
  const provider = await startProvider();
  try {
    const server = await serveCopy(org, ['--oidc', JSON.stringify(provider.settings)]);
    const { username } = await answerOf<{ username: string }>(server, '/v1/me');
    await answerOf(server, '/v1/commands', { commands: [provider.link(username, 'hr-service')] });
    const withToken = checkRequests(org.now.all, server.token);
    const withJwt = checkRequests(org.now.all, await provider.serviceToken());
    const rates = await inTurns(7, {
      token: () => requestsPerSecond(server.url, withToken),
      jwt: () => requestsPerSecond(server.url, withJwt),
    });
    const baseline = ['with a ledger token', rates.token] as const;
    return [{ what: 'HTTP check with a JWT', unit: 'requests/s', ours: rates.jwt, baseline, atLeast: 0.8 }];
  } finally {
    provider.close();
  }
}
