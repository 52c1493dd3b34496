// Starts the worker when permledger runs from source: a thread does not inherit the TypeScript loader. The tests start
// many threads, so they bundle the workers once, and name the folder.
const bundled = process.env.PERMLEDGER_TEST_WORKERS;
if (bundled) {
  await import(`${bundled}/append.worker.js`);
} else {
  (await import('tsx/esm/api')).register();
  await import('./append.worker.ts');
}
