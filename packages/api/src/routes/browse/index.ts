// What a program that shows these answers needs to take them apart.
export {
  EVENT_TYPES,
  FACT_NOUN,
  formatPermission,
  LIMITS,
  parsePermission,
  PERMISSION_KINDS,
} from '@permledger/domain';
export type { AccessChange, Finding } from '@permledger/domain/audit';
export type { SetContent, SetHolder, SetSummary } from './permission-sets.ts';
export { searchText } from './search-text.ts';
export type { SearchMatch } from './search.ts';
export type { AssignmentPeriod, UserAssignment, UserSummary } from './users.ts';
export { mayBeIncomplete, type Note } from '@permledger/domain/access';
