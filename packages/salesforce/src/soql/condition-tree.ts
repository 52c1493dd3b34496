import type { FunctionExp, HavingClause, Query, WhereClause } from '@jetstreamapp/soql-parser-js';
import { malformedQuery } from '../errors.ts';
import { BREAK_MARKER, NOT_MARKER } from './markers.ts';

export interface Comparison {
  readonly field?: string;
  readonly fn?: FunctionExp;
  readonly operator: string;
  readonly value?: string | string[];
  readonly valueQuery?: Query;
}

export type Condition =
  | { readonly kind: 'AND' | 'OR'; readonly operands: readonly Condition[] }
  | { readonly kind: 'NOT'; readonly operand: Condition }
  | { readonly kind: 'comparison'; readonly comparison: Comparison };

type Token = '(' | ')' | 'AND' | 'OR' | 'NOT' | Comparison;

/** The parser gives a flat chain in which each link counts the parentheses around it. */
function tokensOf(clause: WhereClause | HavingClause): Token[] {
  const tokens: Token[] = [];
  let link: WhereClause | HavingClause | undefined = clause;
  while (link) {
    const { left } = link;
    tokens.push(...Array<Token>(left?.openParen ?? 0).fill('('));
    const field = left && 'field' in left ? left.field : undefined;
    if (field === NOT_MARKER) {
      tokens.push('NOT');
    } else if (field !== BREAK_MARKER) {
      if (left && 'operator' in left) tokens.push(left, ...Array<Token>(left.closeParen ?? 0).fill(')'));
      if ('operator' in link) tokens.push(link.operator);
    }
    link = 'right' in link ? link.right : undefined;
  }
  return tokens;
}

export function conditionTree(clause: WhereClause | HavingClause): Condition {
  const tokens = tokensOf(clause);
  let next = 0;

  function operand(): Condition {
    const token = tokens[next++];
    if (typeof token === 'object') return { kind: 'comparison', comparison: token };
    if (token === 'NOT') {
      // Pairs cancel here, so that a long row of them does not become as deep an expression in SQL.
      const negated = operand();
      return negated.kind === 'NOT' ? negated.operand : { kind: 'NOT', operand: negated };
    }
    if (token !== '(') throw malformedQuery(`A condition is missing before ${token ?? 'the end'}.`);
    const inner = chain();
    if (tokens[next++] !== ')') throw malformedQuery('A parenthesis is never closed.');
    return inner;
  }

  function chain(): Condition {
    const first = operand();
    const kind = tokens[next];
    if (kind !== 'AND' && kind !== 'OR') return first;
    const operands = [first];
    while (tokens[next] === 'AND' || tokens[next] === 'OR') {
      if (tokens[next++] !== kind) throw malformedQuery('AND and OR cannot be mixed without parentheses.');
      operands.push(operand());
    }
    return { kind, operands };
  }

  const tree = chain();
  if (next < tokens.length) throw malformedQuery('Conditions must be joined by AND or OR.');
  return tree;
}
