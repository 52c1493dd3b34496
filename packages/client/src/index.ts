export { toCsv, type Cell } from './csv.ts';
