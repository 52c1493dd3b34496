import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import Provider, { type Configuration, type KoaContextWithOIDC } from 'oidc-provider';

export const AUDIENCE = 'https://ledger.example.com';
const SECRET = 'known to the tests';

export async function newKey() {
  const { privateKey, publicKey } = await generateKeyPair('RS256', { extractable: true });
  const kid = randomUUID();
  return { kid, privateKey, publicKey, jwk: { ...(await exportJWK(privateKey)), kid } };
}

type Key = Awaited<ReturnType<typeof newKey>>;

/** The provider's own pages would load fonts from the internet. */
const page = (body: string) => `<!doctype html><html lang="en"><title>Provider</title>${body}</html>`;

/** Without its warning that it keeps everything in memory. */
function quietProvider(issuer: string, configuration: Configuration) {
  const { warn } = console;
  console.warn = () => {};
  try {
    return new Provider(issuer, configuration);
  } finally {
    console.warn = warn;
  }
}

/** A real `oidc-provider` on a free loopback port, at which anyone signs in by naming an account. */
export async function startProvider() {
  const state = {
    keys: [await newKey()] as [Key, ...Key[]],
    consoleUrl: 'http://127.0.0.1/',
    tokenSeconds: 3600,
    isDown: false,
    requests: [] as string[],
  };
  let provider: Provider;
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url!, issuer);
    state.requests.push(pathname);
    if (state.isDown) request.socket.destroy();
    else if (!pathname.startsWith('/interaction/')) void provider.callback()(request, response);
    else if (searchParams.has('account')) void finishSignIn(request, response, searchParams.get('account')!);
    else
      response
        .setHeader('content-type', 'text/html')
        .end(page('<form><label>Account <input name="account"></label></form>'));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  async function finishSignIn(request: IncomingMessage, response: ServerResponse, accountId: string) {
    const { params } = await provider.interactionDetails(request, response);
    const grant = new provider.Grant({ accountId, clientId: String(params.client_id) });
    grant.addOIDCScope('openid');
    grant.addResourceScope(AUDIENCE, 'ledger');
    const signedIn = { login: { accountId }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, accountId ? signedIn : { error: 'access_denied' });
  }

  /** Starts it anew at the same address. The first key signs. */
  function configure(changes: Partial<typeof state> = {}) {
    Object.assign(state, changes);
    const isPublic = { token_endpoint_auth_method: 'none' } as const;
    const noRedirect = { redirect_uris: [], response_types: [] };
    const show = (context: KoaContextWithOIDC, form = '') => void (context.body = page(form));
    provider = quietProvider(issuer, {
      jwks: { keys: state.keys.map(({ jwk }) => jwk) },
      cookies: { keys: [SECRET] },
      clients: [
        {
          client_id: 'console',
          ...isPublic,
          grant_types: ['authorization_code', 'refresh_token'],
          redirect_uris: [state.consoleUrl],
        },
        {
          client_id: 'cli',
          ...isPublic,
          ...noRedirect,
          grant_types: ['urn:ietf:params:oauth:grant-type:device_code', 'refresh_token'],
        },
        { client_id: 'hr-service', client_secret: SECRET, ...noRedirect, grant_types: ['client_credentials'] },
      ],
      clientBasedCORS: (_context, origin) => origin === new URL(state.consoleUrl).origin,
      findAccount: (_context, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
      issueRefreshToken: () => true,
      renderError: (context, { error }) => show(context, error),
      ttl: {
        ...Object.fromEntries(
          ['Grant', 'Session', 'Interaction', 'IdToken', 'RefreshToken', 'DeviceCode'].map((kind) => [kind, 3600]),
        ),
        AccessToken: () => state.tokenSeconds,
        ClientCredentials: () => state.tokenSeconds,
      },
      features: {
        devInteractions: { enabled: false },
        clientCredentials: { enabled: true },
        revocation: { enabled: true, allowedPolicy: () => true },
        deviceFlow: { enabled: true, userCodeInputSource: show, userCodeConfirmSource: show, successSource: show },
        resourceIndicators: {
          getResourceServerInfo: (_context, audience) => ({ audience, scope: 'ledger', accessTokenFormat: 'jwt' }),
        },
      },
    });
  }
  configure();

  return {
    issuer,
    state,
    configure,
    /** For `serve --oidc`. */
    settings: { issuer, audience: AUDIENCE, label: 'Example', consoleClientId: 'console', cliClientId: 'cli' },
    link: (user: string, subject: string, more = {}) => ({ type: 'LinkIdentity', user, issuer, subject, ...more }),

    /** By the client credentials grant. Its subject is "hr-service". */
    async serviceToken(resource = AUDIENCE): Promise<string> {
      const body = new URLSearchParams({ grant_type: 'client_credentials', resource });
      const headers = { authorization: `Basic ${btoa(`hr-service:${encodeURIComponent(SECRET)}`)}` };
      const answer = (await (await fetch(`${issuer}/token`, { method: 'POST', headers, body })).json()) as {
        access_token?: string;
      };
      if (!answer.access_token) throw new Error(JSON.stringify(answer));
      return answer.access_token;
    },

    /** A token like the provider's own, for what it would never issue, or to spare a sign-in. */
    sign(this: void, claims: object, header = {}, key: Parameters<SignJWT['sign']>[0] = state.keys[0].privateKey) {
      return new SignJWT({ iss: issuer, aud: AUDIENCE, exp: Math.floor(Date.now() / 1000) + 3600, ...claims })
        .setProtectedHeader({ alg: 'RS256', typ: 'at+jwt', kid: state.keys[0].kid, ...header })
        .sign(key);
    },
    close: () => server.close().closeAllConnections(),
  };
}

/** Does what a person does in a browser with the address that `permledger login` shows. No account means "deny". */
export async function confirmDevice(address: string, account: string) {
  const cookies = new Map<string, string>();
  async function visit(url: string, body?: URLSearchParams): Promise<void> {
    const headers = { cookie: [...cookies.values()].join('; ') };
    const response = await fetch(url, { method: body ? 'POST' : 'GET', body, headers, redirect: 'manual' });
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split('=')[0]!, cookie.split(';')[0]!);
    const [next, html] = [response.headers.get('location'), await response.text()];
    const action = /action="([^"]+)"/.exec(html)?.[1];
    const fields = [...html.matchAll(/name="(\w+)" value="([^"]*)"/g)].map(([, name, value]): [string, string] => [
      name!,
      value!,
    ]);
    if (next) return visit(new URL(next, url).href);
    if (html.includes('name="account"')) return visit(`${url}?${new URLSearchParams({ account })}`);
    if (action && !html.includes('deviceInputForm'))
      return visit(new URL(action, url).href, new URLSearchParams(fields));
  }
  await visit(address);
}
