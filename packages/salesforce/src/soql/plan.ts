import type { FieldType, SObject } from '../schema/declare.ts';
import type { Statement } from './scope.ts';

/** How one row of SQL becomes one record. `column` is an index into the row. */
export type Member =
  | {
      readonly kind: 'value';
      readonly column: number;
      readonly type: FieldType;
      readonly nillable?: true | undefined;
      readonly expression?: string;
    }
  | { readonly kind: 'parent'; readonly shape: Shape }
  | { readonly kind: 'children'; readonly plan: Plan };

export interface Shape {
  /** Absent for an AggregateResult. */
  readonly record?: { readonly object: SObject; readonly idColumn: number };
  readonly members: Map<string, Member>;
}

/** One SELECT, in pieces, so that it can be counted, paged, or run for many parents at once. */
export interface Plan {
  readonly statement: Statement;
  readonly columns: readonly string[];
  /** From FROM up to HAVING. */
  readonly body: string;
  /** Always a total order, so that pages neither skip nor repeat a row. Empty when there is one row at most. */
  readonly orderBy: string;
  readonly limit: number | undefined;
  readonly offset: number;
  readonly shape: Shape;
  /** `SELECT COUNT()`: the answer is the size alone. */
  readonly countOnly?: true;
  /** In a child query, the column that holds the parent's id; `@parents` lists the ids wanted. */
  readonly parentKey?: string;
}
