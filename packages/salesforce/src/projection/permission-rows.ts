import { foldName, objectOfField, type Permission, type Position, type Subject } from '@permledger/domain';
import type { OrgReader, PermissionSet, SalesforceLink } from '@permledger/domain/org';
import type { Change, Values } from '../records/batch.ts';
import { rowCreatedAt, entityId, IMPLIED_PREFIX, rowId, rowObjectOf, stores } from '../records/record-ids.ts';
import { FLAG_OF } from '../schema/objects/grants.ts';
import { SETUP_ENTITIES } from '../schema/objects/setup-entities.ts';
import { shows } from './set-records.ts';

/** The rows of ObjectPermissions, FieldPermissions, SetupEntityAccess and PermissionSetTabSetting. */
export class PermissionRows {
  readonly #state: OrgReader;
  /** The ids that rows have in a Salesforce org, oldest first, by their folded subject and then by their set's id. */
  readonly #links = new Map<string, Map<string, SalesforceLink[]>>();

  constructor(state: OrgReader) {
    this.#state = state;
  }

  learn(link: SalesforceLink): void {
    if (link.subject === undefined) return;
    const subject = foldName(link.subject);
    let bySet = this.#links.get(subject);
    if (!bySet) this.#links.set(subject, (bySet = new Map()));
    bySet.set(link.id, bySet.get(link.id)?.concat(link) ?? [link]);
  }

  change(set: PermissionSet, subject: Subject, position: Position): Change | undefined {
    const object = rowObjectOf(subject.kind);
    if (!object || subject.mentionedAt > position) return undefined;
    const key = `${set.index} ${subject.kind} ${subject.index}`;
    const shown = subject.permissions.filter((permission) => shows(this.#state, set, permission, position));
    if (shown.length === 0) return [object.name, key, null];
    const Id = this.#idOf(object.keyPrefix, set, subject, position);
    return [object.name, key, { Id, ParentId: set.ownedSetId, ...this.#valuesOf(subject, shown, position) }];
  }

  #idOf(prefix: string, set: PermissionSet, subject: Subject, position: Position): string {
    const sources = set.composition?.at(position)?.members ?? [set];
    if (!sources.some((source) => stores(source, subject, position))) return rowId(IMPLIED_PREFIX, set, subject, 0);
    if (set.kind === 'group') return rowId(prefix, set, subject, 0);
    const birth = rowCreatedAt(set, subject, position);
    const links =
      this.#links.size > 0 ? this.#links.get(foldName(`${subject.kind}:${subject.name}`))?.get(set.id) : undefined;
    const link = links?.findLast(({ createdAt }) => createdAt >= birth && createdAt <= position);
    return link?.salesforceId ?? rowId(prefix, set, subject, birth);
  }

  #valuesOf(subject: Subject, shown: readonly Permission[], position: Position): Values {
    const { kind, name } = subject;
    if (kind === 'tab') {
      return { Name: name, Visibility: shown.some(({ action }) => action === 'visible') ? 'DefaultOn' : 'DefaultOff' };
    }
    if (kind !== 'object' && kind !== 'field') {
      const SetupEntityType = SETUP_ENTITIES.find((entity) => entity.kind === kind)?.type;
      return { SetupEntityId: entityId(this.#state, subject, position), SetupEntityType };
    }
    const values: Record<string, string | boolean> =
      kind === 'object' ? { SobjectType: name } : { SobjectType: objectOfField(name), Field: name };
    for (const { action } of shown) values[FLAG_OF.get(action) ?? ''] = true;
    return values;
  }
}
