import type { Parsed, routes } from '@permledger/api';
import type { Period, Permission, Position } from '@permledger/domain';
import { policiesAt, type PolicyInForce, POWERFUL_PERMISSIONS } from '@permledger/domain/audit';
import { periodFrom } from '../audit/period.ts';
import type { View } from '../reading/view.ts';

/** What a pack is about. The view is at the period's end. */
export interface Scope {
  readonly view: View;
  readonly period: Period;
  /** The period's start as the caller named it. */
  readonly from: string;
  readonly permissions: readonly Permission[];
  /** The caller named the permissions. */
  readonly isChosen: boolean;
  readonly policies: readonly PolicyInForce[];
  readonly policiesAt: Position;
}

export function scopeOf(view: View, request: Parsed<typeof routes.evidence, 'body'>): Scope {
  const { position } = view.resolve(request.policiesAt);
  const policies = policiesAt(view.state, position);
  const texts = request.permissions ?? [
    ...POWERFUL_PERMISSIONS,
    ...policies.flatMap(({ allOf }) => allOf.flat().map(({ text }) => text)),
  ];
  // Two spellings of one permission must not list its holders twice.
  const resolved = texts.map((text) => view.state.permissions.resolve(text));
  return {
    view,
    period: periodFrom(view, request.from),
    from: request.from,
    permissions: [...new Map(resolved.map((permission) => [permission.text.toLowerCase(), permission])).values()],
    isChosen: request.permissions !== undefined,
    policies,
    policiesAt: position,
  };
}
