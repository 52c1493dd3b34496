export { toCsv, type Cell } from './csv.ts';
export * from './public.ts';
