import { LedgerError, messageOf } from '@permledger/domain';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import type { Settings } from '../frame/settings.ts';

function serverOf({ settings }: Cli): NonNullable<Settings['server']> {
  if (settings.server) return settings.server;
  throw new LedgerError(
    'INVALID_CONFIGURATION',
    'Name the server with --url or PERMLEDGER_URL. A data folder needs no sign-in.',
  );
}

export function addLogin(program: Parent, cli: Cli): void {
  program
    .command('login')
    .summary("sign in to a server through your company's identity provider")
    .description('Shows a code to confirm in a browser. Later subcommands with the same --url then need no --token.')
    .option('--issuer <url>', 'the provider, if the server has several')
    .addHelpText('after', examples('login --url https://ledger.example.com'))
    .action(async ({ issuer }) => {
      const { output } = cli;
      const { url, org, token } = serverOf(cli);
      const { clientFor } = await import('../frame/remote.ts');
      const { chooseProvider, signInOnDevice } = await import('../sign-in/device-flow.ts');
      const { SavedLogin } = await import('../sign-in/saved-login.ts');

      const { providers } = await clientFor({ url }).signInProviders();
      const session = await signInOnDevice(chooseProvider(providers, { org, issuer }), (text) => output.note(text));
      const me = await clientFor({ url, token: session.accessToken }).me();
      const login = new SavedLogin(url);
      await login.exclusively(() => login.save(session));
      output.answer(me, () => output.line(`Signed in as ${me.username} in the org "${me.org}".`));
      if (!session.refreshToken)
        output.note(`The provider gave no refresh token, so this lasts until ${me.expiresAt}.`);
      if (token !== undefined)
        output.note('While PERMLEDGER_TOKEN or --token is given, it is used in place of this sign-in.');
    });

  program
    .command('logout')
    .description('forget the sign-in to a server, and have the provider end it')
    .addHelpText('after', examples('logout --url https://ledger.example.com'))
    .action(async () => {
      const { output } = cli;
      const { revoke } = await import('@permledger/client/provider-session');
      const { SavedLogin } = await import('../sign-in/saved-login.ts');

      const login = new SavedLogin(serverOf(cli).url);
      const session = await login.exclusively(async () => {
        const saved = await login.read().catch(() => undefined);
        await login.forget();
        return saved;
      });
      output.answer({ signedOut: session !== undefined }, () =>
        output.line(session ? 'Signed out.' : 'You were not signed in.'),
      );
      if (!session) return;
      await revoke(session).catch((error: unknown) =>
        output.note(`The provider could not be told (${messageOf(error)}), so end the session there as well.`),
      );
    });
}
