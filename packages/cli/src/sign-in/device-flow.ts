import type { Answer } from '@permledger/client';
import { discover, providerFailure, type ProviderSession, sessionOf } from '@permledger/client/provider-session';
import { LedgerError } from '@permledger/domain';
import { initiateDeviceAuthorization, pollDeviceAuthorizationGrant } from 'openid-client';

type Provider = Answer<'signInProviders'>['providers'][number];
type DeviceProvider = Provider & { cliClientId: string };

export function chooseProvider(
  providers: readonly Provider[],
  { org, issuer }: { org: string | undefined; issuer: string | undefined },
): DeviceProvider {
  const offered = providers.filter((each): each is DeviceProvider => each.cliClientId !== undefined);
  const [chosen, another] = offered.filter(
    (each) => each.org === (org?.toLowerCase() ?? each.org) && each.issuer === (issuer ?? each.issuer),
  );
  if (chosen && !another) return chosen;
  const choices = offered.map((each) => `--org ${each.org} --issuer ${each.issuer}`);
  const detail =
    offered.length === 0
      ? 'This server has no provider for the CLI. Its operator names one as cliClientId in --oidc; until then, use --token.'
      : `Choose where to sign in: ${choices.join(', or ')}.`;
  throw new LedgerError('INVALID_CONFIGURATION', detail);
}

/** RFC 8628: the person confirms a code in any browser, while this waits. */
export async function signInOnDevice(
  { issuer, cliClientId: clientId, scope, parameters }: DeviceProvider,
  tell: (text: string) => void,
): Promise<ProviderSession> {
  const client = { issuer, clientId, parameters };
  try {
    const configuration = await discover(client);
    const request = await initiateDeviceAuthorization(configuration, { ...parameters, scope });
    tell(`To sign in at ${issuer}, open ${request.verification_uri_complete ?? request.verification_uri}`);
    tell(`The code is ${request.user_code}. Waiting for you to confirm it.`);
    const deadline = AbortSignal.timeout(request.expires_in * 1000);
    const tokens = await pollDeviceAuthorizationGrant(configuration, request, parameters, { signal: deadline }).catch(
      (error: unknown) => {
        if (!deadline.aborted) throw error;
        throw new LedgerError('TOKEN_REJECTED', 'The code expired before it was confirmed.');
      },
    );
    return sessionOf(client, tokens);
  } catch (error) {
    throw error instanceof LedgerError ? error : providerFailure(client, error);
  }
}
