import type { Figure } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { backfilling } from './backfill.ts';
import { background } from './background.ts';
import { cli, proofs } from './cli.ts';
import { largeExports } from './exports.ts';
import { commands } from './commands.ts';
import { firstQuery } from './first-query.ts';
import { http } from './http.ts';
import { idleOrgs } from './idle-orgs.ts';
import { importing } from './import.ts';
import { inProcess } from './in-process.ts';
import { kafka } from './kafka.ts';
import { memory } from './memory.ts';
import { policies } from './policies.ts';
import { questions } from './questions.ts';
import { manyCycles, manySets, manyUsers } from './scaling.ts';
import { signIn } from './sign-in.ts';
import { firstOpen, start } from './start.ts';
import { sync } from './sync.ts';

export const SECTIONS = new Map<string, (size: Size) => Promise<Figure[]>>([
  ['in-process', inProcess],
  ['http', http],
  ['sign-in', signIn],
  ['commands', commands],
  ['background', background],
  ['kafka', kafka],
  ['start', start],
  ['first-open', firstOpen],
  ['cli', cli],
  ['proofs', proofs],
  ['first-query', firstQuery],
  ['memory', memory],
  ['idle-orgs', idleOrgs],
  ['import', importing],
  ['backfill', backfilling],
  ['exports', largeExports],
  ['sync', sync],
  ['questions', questions],
  ['policies', policies],
  ['many-users', manyUsers],
  ['many-sets', manySets],
  ['many-cycles', manyCycles],
]);
