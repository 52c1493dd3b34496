export { checkIndex, type IndexReport } from './check.ts';
export type { HistoryIndex } from './history/history-index.ts';
export type { PostingLists } from './history/posting-lists.ts';
export { type Exclusion, type Filter, select, type Window } from './history/postings.ts';
export { OrgModel } from './model/org-model.ts';
export { indexIn, OrgIndex, type OrgIndexOptions, type Rebuild } from './org-index.ts';
export { DEFAULT_SETTINGS, type IndexProgress, type IndexSettings } from './settings.ts';
export { verifyExport } from './verify-export.ts';
