export { readAlertSettings } from './settings.ts';
export { sendTest } from './webhook.ts';

export { alertWorker } from './worker.ts';
