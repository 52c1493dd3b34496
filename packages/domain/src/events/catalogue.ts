import { z } from 'zod';
import type { Recording } from '../commands/draft.ts';
import { LedgerError, quoted } from '../errors/ledger-error.ts';
import * as assignments from '../features/assignments/events.ts';
import * as customPermissions from '../features/custom-permissions/events.ts';
import * as delegation from '../features/delegation/events.ts';
import * as groups from '../features/groups/events.ts';
import * as identities from '../features/identities/events.ts';
import * as licenses from '../features/licenses/events.ts';
import * as org from '../features/org/events.ts';
import * as setDeletions from '../features/permission-sets/deletion-events.ts';
import * as sets from '../features/permission-sets/events.ts';
import * as grants from '../features/permission-sets/grant-events.ts';
import * as policies from '../features/policies/events.ts';
import * as profiles from '../features/profiles/events.ts';
import * as schema from '../features/schema/events.ts';
import * as sessions from '../features/sessions/events.ts';
import * as sources from '../features/sources/events.ts';
import * as sync from '../features/sync/events.ts';
import * as tokens from '../features/tokens/events.ts';
import * as users from '../features/users/events.ts';
import { foldName } from '../ids/names.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { allPrerequisitesOf } from '../permissions/prerequisites.ts';
import type { EventDefinition } from './definition.ts';

const FEATURES = [
  assignments,
  customPermissions,
  delegation,
  groups,
  identities,
  licenses,
  org,
  setDeletions,
  sets,
  grants,
  policies,
  profiles,
  schema,
  sessions,
  sources,
  sync,
  tokens,
  users,
] as const;

type ExportsOf<Module> = Module extends unknown ? Module[keyof Module] : never;
type Definition = Extract<ExportsOf<(typeof FEATURES)[number]>, { type: string; version: number }>;
type DefinitionByType = { [Each in Definition as Each['type']]: Each };

export type EventType = keyof DefinitionByType;
export type EventData<Type extends EventType> = z.infer<DefinitionByType[Type]['data']>;

/** A fact, before it has a place in the log. */
export type DomainEvent<Type extends EventType = EventType> = {
  [Each in Type]: { readonly type: Each; readonly data: EventData<Each> };
}[Type];

/** A definition of any type, for code that passes it the data of that same type. */
type AnyDefinition = EventDefinition<EventType, z.ZodObject>;

const DEFINITIONS = new Map<string, AnyDefinition>();
for (const exported of FEATURES.flatMap((feature): unknown[] => Object.values(feature))) {
  const definition = exported as AnyDefinition;
  if (typeof definition.sentence === 'function') DEFINITIONS.set(definition.type, definition);
}

export const EVENT_TYPES = [...DEFINITIONS.keys()].sort() as [EventType, ...EventType[]];

/** Undefined for a type of a later release. */
export function findDefinition(type: string): AnyDefinition | undefined {
  return DEFINITIONS.get(type);
}

export function definitionOf(type: string): AnyDefinition {
  const definition = DEFINITIONS.get(type);
  // Skipping the event could leave access in place that it took away.
  if (!definition) throw new LedgerError('UNSUPPORTED_FORMAT', `This release has no event type ${quoted(type)}.`);
  return definition;
}

/** With `about`, an event that lists many permissions names only those that bear on that one. */
export function sentenceOf({ type, data }: DomainEvent, about?: Permission): string {
  const permissions = about && 'permissions' in data ? bearingOn(about, data.permissions) : [];
  return definitionOf(type).sentence(permissions.length > 0 ? { ...data, permissions } : data);
}

/** The permission itself, or else what implies it, or else what it needs, which a mute takes it along with. */
function bearingOn(about: Permission, texts: readonly string[]): string[] {
  if (texts.includes(about.text)) return [about.text];
  for (const related of [[about.text], [about.impliedBy?.text ?? ''], allPrerequisitesOf(about)]) {
    const folded = related.map(foldName);
    const found = texts.filter((text) => folded.includes(foldName(text)));
    if (found.length > 0) return found;
  }
  return [];
}

/** An event's data as readers and subscribers may see it. */
export function publicData({ type, data }: DomainEvent): Record<string, unknown> {
  const { secret } = definitionOf(type);
  return secret ? Object.fromEntries(Object.entries(data).filter(([field]) => !secret.includes(field))) : data;
}

/** The schema of what `publicData` gives. */
export function publicSchema(type: EventType): z.ZodObject {
  const { data, secret } = definitionOf(type);
  return secret
    ? z.object(Object.fromEntries(Object.entries(data.shape).filter(([field]) => !secret.includes(field))))
    : data;
}

/** Turns the data of an earlier version of a type into its present shape. */
export function upcastData(
  { upcasters = [] }: Pick<AnyDefinition, 'upcasters'>,
  version: number,
  data: object,
): object {
  return upcasters.slice(version - 1).reduce((older, upcast) => upcast(older as never), data);
}

/** What has been recorded so far. Each was applied through its definition, so each is of a known type. */
export function eventsOf(recording: Recording): readonly DomainEvent[] {
  return recording.events as DomainEvent[];
}
