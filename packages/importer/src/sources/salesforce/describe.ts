import { z } from 'zod';
import { type Connection, Refusal } from './connection.ts';

const allObjects = z.object({ sobjects: z.array(z.object({ name: z.string(), queryable: z.boolean().optional() })) });
const oneObject = z.object({ fields: z.array(z.object({ name: z.string(), type: z.string().optional() })) });

export interface Columns {
  readonly all: ReadonlySet<string>;
  /** Those such as `PermissionsViewSetup`, which each say whether one permission is held. */
  readonly permissions: readonly string[];
}

/** Which objects and columns the signed-in user can query. To ask for any other would fail the whole query. */
export class Describer {
  readonly #connection: Connection;
  readonly #columns = new Map<string, Columns | undefined>();
  #objects: ReadonlySet<string> | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Undefined if the org lacks the object, or hides it from this user. */
  async columnsOf(object: string): Promise<Columns | undefined> {
    if (!this.#objects) {
      const { sobjects } = await this.#connection.resource('sobjects', allObjects);
      this.#objects = new Set(sobjects.filter(({ queryable }) => queryable !== false).map(({ name }) => name));
    }
    if (this.#objects.has(object) && !this.#columns.has(object)) this.#columns.set(object, await this.#ask(object));
    return this.#columns.get(object);
  }

  async #ask(object: string): Promise<Columns | undefined> {
    try {
      const { fields } = await this.#connection.resource(`sobjects/${object}/describe`, oneObject);
      const flags = fields.filter(({ name, type = 'boolean' }) => type === 'boolean' && /^Permissions\w+$/.test(name));
      return { all: new Set(fields.map(({ name }) => name)), permissions: flags.map(({ name }) => name) };
    } catch (error) {
      if (isHidden(error)) return undefined;
      throw error;
    }
  }
}

/** Salesforce tells a user who may not read an object that there is no such object. */
export function isHidden(error: unknown): boolean {
  return error instanceof Refusal && /^(INVALID_TYPE|NOT_FOUND|INSUFFICIENT_ACCESS)/.test(error.errorCode);
}
