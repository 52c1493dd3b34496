export { buildConsole as setup } from '../../../infra/build/console.ts';
