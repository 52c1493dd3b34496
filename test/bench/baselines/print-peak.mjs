// Loaded into a run of the program, to print the most memory that it ever held.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS} KiB`));
