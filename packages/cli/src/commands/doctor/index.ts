import { LedgerError, messageOf } from '@permledger/domain';
import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { openStore, summariseOrgs } from '../store/shared.ts';
import type { Diagnosis, Subject } from './check.ts';

type Row = Diagnosis & { readonly check: string };

export function addDoctor(program: Parent, cli: Cli): void {
  program
    .command('doctor')
    .summary('check the store, the clock, the keys and the index')
    .description('Changes nothing, and exits with 1 if it finds a problem. It reads no whole history: `verify` does.')
    .addHelpText('after', examples('doctor', 'doctor --log postgres://ledger@db/ledger --json'))
    .action(async () => {
      cli.localSettings('doctor');
      const checks = await examine(cli);
      const ok = checks.every(({ status }) => status !== 'problem');
      if (!ok) cli.answerNo();
      cli.output.listAnswer(
        { ok, checks },
        {
          rows: checks,
          columns: {
            check: (row) => row.check,
            status: (row) => row.status,
            detail: (row) => (row.status === 'ok' ? row.detail : `${row.detail} ${row.remedy}`),
          },
          empty: '',
        },
      );
    });
}

async function examine(cli: Cli): Promise<Row[]> {
  let subject: Subject;
  try {
    const log = await openStore(cli, 'doctor');
    subject = { settings: cli.settings, log, orgs: await summariseOrgs(log) };
  } catch (error) {
    return [{ check: 'store', ...problemOf(error) }];
  }

  const rows: Row[] = [];
  for (const [check, steps] of Object.entries((await import('./checks.ts')).CHECKS)) {
    for (const step of steps) {
      try {
        for await (const diagnosis of step(subject)) rows.push({ check, ...diagnosis });
      } catch (error) {
        rows.push({ check, ...problemOf(error) });
      }
    }
  }
  return rows;
}

/** The usual remedies of these codes speak to someone who has sent a request. */
const REMEDIES: Readonly<Record<string, string>> = {
  ORG_NOT_FOUND: 'Check --data and --log, or run `permledger init`.',
  LOG_UNAVAILABLE: 'Check --log, and that the store is running.',
  INVALID_CONFIGURATION: '',
};

function problemOf(error: unknown): Diagnosis {
  const remedy =
    error instanceof LedgerError ? (REMEDIES[error.code] ?? error.remedy) : 'Check the path, and who may use it.';
  return { status: 'problem', detail: messageOf(error), remedy };
}
