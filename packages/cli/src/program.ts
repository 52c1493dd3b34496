import { Command, Option } from '@commander-js/extra-typings';
import { inertText } from '@permledger/client';
import { DEFAULT_DATA, DEFAULT_ORG } from '@permledger/ledger/settings';
import manifest from '../../../package.json' with { type: 'json' };
import { addAccess, addWhoCan } from './commands/access.ts';
import { addAlerts } from './commands/alerts.ts';
import { addApply } from './commands/apply.ts';
import { addAssignments } from './commands/assignments.ts';
import { addDiff, addRevert, addReview } from './commands/audit.ts';
import { addBackfill } from './commands/backfill.ts';
import { addChanges } from './commands/changes.ts';
import { addCheck, addExplain } from './commands/check.ts';
import { addCompare } from './commands/compare/compare.ts';
import { addCoverage } from './commands/coverage.ts';
import { addCustomPermission, addLicense } from './commands/definitions.ts';
import { addDelegation } from './commands/delegation.ts';
import { addDemo } from './commands/demo.ts';
import { addDoctor } from './commands/doctor/index.ts';
import { addEvidence } from './commands/evidence/evidence.ts';
import { addGroup } from './commands/group.ts';
import { addHistory } from './commands/history.ts';
import { addIdentity } from './commands/identity.ts';
import { addImpact } from './commands/impact/impact.ts';
import { addImport } from './commands/import.ts';
import { addKafka } from './commands/kafka/index.ts';
import { addExport, addRestore } from './commands/log/backup.ts';
import { addCheckpoint, addProof } from './commands/log/checkpoint.ts';
import { addAcceptRollback } from './commands/log/rollback.ts';
import { addVerify } from './commands/log/verify.ts';
import { addLogin } from './commands/login.ts';
import { addPolicy } from './commands/policy/policy.ts';
import { addViolations } from './commands/policy/violations.ts';
import { addProfile } from './commands/profile.ts';
import { addQuery } from './commands/query.ts';
import { addReplay } from './commands/replay.ts';
import { addServe } from './commands/serve.ts';
import { addSession } from './commands/session.ts';
import { addSet } from './commands/set.ts';
import { addBackup } from './commands/store/backup.ts';
import { addInit } from './commands/store/init.ts';
import { addOrg } from './commands/store/org.ts';
import { addSync } from './commands/sync.ts';
import { addToken, addWhoami } from './commands/token.ts';
import { addUser } from './commands/user.ts';
import { Cli, type Parent } from './frame/cli.ts';
import { examples } from './frame/help.ts';
import type { Streams } from './frame/output.ts';
import { FORMATS, settingsFrom } from './frame/settings.ts';

type AddCommand = (program: Parent, cli: Cli) => void;

// Every run loads these modules, so each imports what is heavy (services, stores, parsers) inside its action.
const SECTIONS: Readonly<Record<string, readonly AddCommand[]>> = {
  'Ask:': [
    addCheck,
    addExplain,
    addAccess,
    addWhoCan,
    addHistory,
    addChanges,
    addDiff,
    addViolations,
    addCompare,
    addImpact,
    addReview,
    addQuery,
    addCoverage,
  ],
  'Change:': [
    addAssignments,
    addUser,
    addSet,
    addGroup,
    addProfile,
    addSession,
    addLicense,
    addCustomPermission,
    addPolicy,
    addImport,
    addBackfill,
    addSync,
    addApply,
    addRevert,
  ],
  'Prove and back up:': [
    addVerify,
    addCheckpoint,
    addProof,
    addEvidence,
    addBackup,
    addExport,
    addRestore,
    addAcceptRollback,
  ],
  'Run:': [
    addInit,
    addDoctor,
    addOrg,
    addServe,
    addDemo,
    addToken,
    addDelegation,
    addIdentity,
    addLogin,
    addWhoami,
    addReplay,
    addKafka,
    addAlerts,
  ],
};

const EXIT_CODES =
  '\nExit codes: 0 is success, 1 is "denied" or "does not verify", 2 is an error, or with --strict an answer that may be incomplete.';

export function buildProgram(streams: Streams, env: NodeJS.ProcessEnv): { program: Command; cli: Cli } {
  const program = new Command('permledger')
    .description('Records who may do what, and answers for any moment.')
    .option('--data <dir>', `the data folder (default: ${DEFAULT_DATA}, env: PERMLEDGER_DATA)`)
    .option('--org <name>', `the org (default: ${DEFAULT_ORG}, env: PERMLEDGER_ORG)`)
    .option('--log <url>', "the event log, if not the data folder's SQLite file (env: PERMLEDGER_LOG)")
    .option('--url <url>', 'ask this server in place of a data folder (env: PERMLEDGER_URL)')
    .option('--token <token>', 'the bearer token for --url (env: PERMLEDGER_TOKEN)')
    .addOption(
      new Option('--format <format>', 'how to print (default: table, env: PERMLEDGER_FORMAT)').choices(FORMATS),
    )
    .addOption(new Option('--json', "print the route's answer, all pages joined").conflicts('csv'))
    .option('--csv', 'print lists as CSV')
    .option('--strict', 'exit with 2 if the answer has a note that it may be incomplete')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help for usage and examples.')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(inertText(text)),
    })
    .addHelpText(
      'after',
      examples(
        'import ./my-salesforce-project',
        'user add ada@example.com',
        'grant ada@example.com Sales_Ops --reason "Joins the sales team"',
        'explain ada@example.com field:Account.Rating:edit --at 2026-03-03',
      ),
    )
    .addHelpText('after', EXIT_CODES);

  const cli = new Cli(streams, () => settingsFrom(program.opts(), env));
  for (const [heading, commands] of Object.entries(SECTIONS)) {
    program.commandsGroup(heading);
    for (const add of commands) add(program, cli);
  }
  return { program, cli };
}
