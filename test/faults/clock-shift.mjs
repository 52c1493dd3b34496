// Loaded into a service with --import. It shifts the process's clock by the milliseconds in a file, which it reads at
// the start and on SIGUSR2. The monotonic clock is left alone, as when someone sets a machine's time.
import { readFileSync } from 'node:fs';

const { now } = Date;
const readShift = () => Number(readFileSync(process.env.CLOCK_SHIFT_FILE, 'utf8'));
let shift = readShift();
process.on('SIGUSR2', () => (shift = readShift()));
Date.now = () => now() + shift;
globalThis.Date = new Proxy(Date, {
  construct: (target, given, newTarget) =>
    Reflect.construct(target, given.length > 0 ? given : [Date.now()], newTarget),
});
