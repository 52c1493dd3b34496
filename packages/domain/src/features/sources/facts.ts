import { z } from 'zod';
import type { Permission } from '../../permissions/catalogue.ts';
import type { PermissionKind } from '../../permissions/syntax.ts';

/** The kinds of fact that a source can tell. Coverage is kept for each. */
export const FACT_KINDS = [
  'users',
  'assignments',
  'groups',
  'userPermissions',
  'objectPermissions',
  'fieldPermissions',
  'tabSettings',
  'entityAccess',
] as const;
export const factKind = z.enum(FACT_KINDS);
export type FactKind = z.infer<typeof factKind>;

export const FACT_NOUN: Readonly<Record<FactKind, string>> = {
  users: 'users',
  assignments: 'assignments',
  groups: 'group members',
  userPermissions: 'user permissions',
  objectPermissions: 'object permissions',
  fieldPermissions: 'field permissions',
  tabSettings: 'tab settings',
  entityAccess: 'access to classes, apps and custom permissions',
};

/** Who holds what. Metadata files never tell these. */
export const HOLDER_FACTS: readonly FactKind[] = ['users', 'assignments'];

const FACT_OF_PERMISSION: Partial<Record<PermissionKind, FactKind>> = {
  system: 'userPermissions',
  object: 'objectPermissions',
  field: 'fieldPermissions',
  tab: 'tabSettings',
};

/** The kind of fact that says which sets store this permission. */
export function factOf({ kind }: Pick<Permission, 'kind'>): FactKind {
  return FACT_OF_PERMISSION[kind] ?? 'entityAccess';
}

/** `rewound` is no real snapshot: it is the state at an audit trail's start, worked out backwards from a later one. */
export const observationSource = z.enum(['export', 'salesforce', 'rewound']);
export type ObservationSource = z.infer<typeof observationSource>;

export const observation = z.object({
  source: observationSource,
  salesforceOrgId: z.string().optional(),
  /** The trail through which this was rewound ends here, before the snapshot was taken. */
  trailEnds: z.iso.datetime().optional(),
  covers: z.array(
    z.object({
      kind: factKind,
      rows: z.int(),
      /**
       * The user permissions or the actions that had a column, or the kinds of entity that had rows. Without it, all
       * had. Users have it only if the source did not tell who is frozen.
       */
      columns: z.array(z.string()).optional(),
      /** Of assignments: some may have an expiry that the source did not state. */
      lacksExpiries: z.boolean().optional(),
      /** The ledger kept records of this kind that the input lacked, since it was not mirrored. */
      keptMissing: z.boolean().optional(),
    }),
  ),
  inputs: z.array(z.object({ name: z.string(), rows: z.int(), sha256: z.string() })),
  /** How many further inputs it had, past what one event holds. */
  moreInputs: z.int().optional(),
});
export type Observation = z.infer<typeof observation>;
