import { mintToken } from '@permledger/auth';
import { type Command, type DomainEvent, KEY_PREFIX, type LedgerEvent, mintId } from '@permledger/domain';

type Assigned = Extract<DomainEvent, { type: 'PermissionSetAssigned' }>['data'];
type SetNames = Pick<Assigned, 'setId' | 'setName' | 'setKind'>;

function known<Value>(map: ReadonlyMap<string, Value>, name: string): Value {
  const value = map.get(name);
  if (value === undefined) throw new Error(`The set-up has no ${name}`);
  return value;
}

/**
 * Gives the events that the rules record for the plan's changes. It holds only the org's present, so a history of any
 * length is made in the same memory. A test compares it with the rules.
 */
export class Changes {
  readonly #userIds = new Map<string, string>();
  readonly #sets = new Map<string, SetNames>();
  readonly #assignmentIds = new Map<string, string>();
  #orgId = '';

  /** Takes note of an event of the set-up. */
  learn({ type, data }: LedgerEvent): void {
    if (type === 'OrgCreated') this.#orgId = data.orgId;
    if (type === 'UserCreated') this.#userIds.set(data.username, data.userId);
    if (type === 'PermissionSetAssigned')
      this.#assignmentIds.set(`${data.username} ${data.setName}`, data.assignmentId);
    if ('setId' in data && 'setName' in data && 'setKind' in data && !this.#sets.has(data.setName)) {
      this.#sets.set(data.setName, { setId: data.setId, setName: data.setName, setKind: data.setKind });
    }
  }

  idOf(username: string): string {
    return known(this.#userIds, username);
  }

  eventOf(command: Command, position: number): DomainEvent {
    switch (command.type) {
      case 'GrantPermissions':
      case 'RevokePermissions': {
        const data = { ...known(this.#sets, command.permissionSet), permissions: command.permissions };
        return { type: command.type === 'GrantPermissions' ? 'PermissionsGranted' : 'PermissionsRevoked', data };
      }
      case 'AssignPermissionSet': {
        const { user, permissionSet } = command;
        const assignmentId = mintId(KEY_PREFIX.assignment, position);
        this.#assignmentIds.set(`${user} ${permissionSet}`, assignmentId);
        const expiresAt = command.expiresAt ? new Date(command.expiresAt).toISOString() : undefined;
        return {
          type: 'PermissionSetAssigned',
          data: { assignmentId, ...this.#names(user, permissionSet), expiresAt },
        };
      }
      case 'RevokeAssignment': {
        const { user, permissionSet } = command;
        const assignmentId = known(this.#assignmentIds, `${user} ${permissionSet}`);
        this.#assignmentIds.delete(`${user} ${permissionSet}`);
        return { type: 'AssignmentRevoked', data: { assignmentId, ...this.#names(user, permissionSet) } };
      }
      default:
        throw new Error(`The plan makes no ${command.type}`);
    }
  }

  /** A token for the user, and the event that issues it. */
  tokenFor(username: string, position: number): { token: string; event: DomainEvent } {
    const { token, hash } = mintToken(this.#orgId, 'default');
    const tokenId = mintId(KEY_PREFIX.token, position);
    const data = { tokenId, userId: this.idOf(username), username, tokenHash: hash };
    return { token, event: { type: 'TokenIssued', data } };
  }

  #names(username: string, setName: string): SetNames & { userId: string; username: string } {
    return { userId: this.idOf(username), username, ...known(this.#sets, setName) };
  }
}
