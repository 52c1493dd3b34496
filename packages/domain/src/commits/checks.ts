import type { Draft } from '../commands/draft.ts';
import { requireLastingAdministrator } from '../features/org/administrator.ts';
import { requireNoForbiddenViolation } from '../features/policies/new-violations.ts';

/** What must hold after every commit that a user asked for, whichever commands, import or revert made it. Each throws its refusal. */
const COMMIT_CHECKS: readonly ((draft: Draft) => void)[] = [requireLastingAdministrator, requireNoForbiddenViolation];

/** A request whose parts fail one by one calls this after each part. */
export function checkCommit(draft: Draft): void {
  for (const check of COMMIT_CHECKS) check(draft);
}
