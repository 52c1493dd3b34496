import { z } from 'zod';

/** Each kind of warning, with what the import did about it. */
const WARNINGS = {
  duplicateName: 'One name is defined at several paths; the later wins, and profiles overlay',
  duplicateRow: 'A row is repeated; the later wins',
  conflictingRow: 'A row is repeated with other values; the later wins',
  missingFlag: 'A row does not say whether it is enabled, so it grants nothing',
  mistypedFlag: 'A flag is neither true nor false, and counts as false',
  unknownElement: 'An element is not known; it is kept as a setting, and grants nothing',
  fragmentsOnly: 'A decomposed set has no main file; its fragments are read as an overlay',
  placeholderDropped: 'Namespace placeholders were dropped; --namespace fills them',
  notDeployed: 'The project does not deploy a file, so it was not read; name the file to import it',
  badNamespace: "A project's namespace is not a valid one, and was ignored; --namespace fills its placeholders",
  replacementSkipped: 'A replacement of the project has no value, so its text was left as it is',
  profileEntryStays: "What leaves a profile's file stays, as in a deployment; --profiles retrieved reads it as removed",
  noLongerDeployed: 'A project stopped deploying a file; what it had defined stays',
  wrongDate: 'A committer date is out of order or in the future; the commit takes the date of its neighbour',
  outranked:
    'A git commit is older than an export that shows otherwise, and the export stands; import the files without --git to overrule it',
  brokenFile: 'A file is broken in a commit, and keeps its previous content',
  history: 'The history could not be recorded as it was',
  skippedFile: 'A file is empty, holds other records or cannot be read as it is, and was skipped',
  contentsUnknown: 'A set or profile is named but has no file; it is marked "contents unknown"',
  unknownLicense: 'A licence was not known; it was created without a seat limit',
  undefinedCustomPermission: 'A custom permission is granted but has no file',
  missingPrerequisite: 'A permission lacks a prerequisite; it is recorded as it is',
  severalMutingSets: 'A group has several muting sets, or shares one; it is recorded as it is',
  emptied: 'A set has no file any more but is still in use; it was emptied',
  noRows: 'A mirrored file has a header and no rows, which was taken to mean that there are none',
  protected: "The ledger's own administrator and set are never imported",
  impliedRow: 'A row only repeats what a wider permission implies, and was skipped',
  unnamedProfile: "A row assigns a profile's own set without saying which profile, and was skipped",
  nameTaken: 'A name has passed to a record with another Salesforce id; the old record has its id added to its name',
  sharedName: 'Records with different Salesforce ids have one name; they are kept apart, with the id added to the name',
  ambiguousName: 'A name fits more than one record, so it was matched with none; --match settles it',
  unmatchedProfile: "A profile has no file, and a standard profile's file has no user; --match joins them",
  unnamedEntity: 'A class, page or other entity is known only by its id, and is granted under that',
  unknownEntityType: 'A SetupEntityType is not known, and its rows were skipped',
  missingUser: 'A snapshot lacks a user, who was deactivated',
  lockoutStays:
    'A user who was frozen or deactivated in the ledger stays so, though the source says otherwise; UnfreezeUser or ActivateUser ends that',
  reactivated:
    'A user who was deactivated in the ledger is active in the export, and was activated; a freeze outlasts imports',
  keptApart:
    "A set has the name of one of the ledger's own; the two are kept apart, with (imported) added to its name. --match joins them",
  takenOver: 'A set that a command made now counts as imported, so later imports may change or remove it',
  spared: "The export lacks an assignment of the ledger's own sets or accounts, which stays",
  manyRemovals:
    'The mirror removed over a fifth of a kind of record; revert it if the export was incomplete. --max-removals refuses such an import',
  unreadDate: 'A date that decides nothing could not be read, and was left out',
  assumedFrozen: 'A list of UserLogin rows has no IsFrozen column, so every user in it counts as frozen',
  endedAssignment: 'An assignment has ended, and gives no access',
} as const;

export type WarningKind = keyof typeof WARNINGS;

export const importWarning = z.object({
  kind: z.string(),
  message: z.string(),
  count: z.int(),
  examples: z.array(z.string()).describe('The first few cases'),
});
export type ImportWarning = z.infer<typeof importWarning>;

const EXAMPLES = 5;

/** Sums warnings up by kind, so that a thousand of one kind cannot hide one of another. */
export class Warnings {
  readonly #byKind = new Map<string, ImportWarning>();

  add(kind: WarningKind, example: string): void {
    this.merge([{ kind, message: WARNINGS[kind], count: 1, examples: [example] }]);
  }

  merge(warnings: readonly ImportWarning[]): void {
    for (const warning of warnings) {
      let sum = this.#byKind.get(warning.kind);
      if (!sum) this.#byKind.set(warning.kind, (sum = { ...warning, count: 0, examples: [] }));
      sum.count += warning.count;
      // Every unknown element is reported, since each may be a kind of access that the ledger does not see.
      const room = warning.kind === 'unknownElement' ? 10 * EXAMPLES : EXAMPLES;
      for (const example of warning.examples) {
        if (sum.examples.length < room && !sum.examples.includes(example)) sum.examples.push(example);
      }
    }
  }

  list(): ImportWarning[] {
    return [...this.#byKind.values()];
  }
}
