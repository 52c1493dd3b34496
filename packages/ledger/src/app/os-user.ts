import { userInfo } from 'node:os';

/** On whose behalf local code acts. A container may run under a number that has no name. */
export function osUser(): string {
  try {
    return userInfo().username;
  } catch {
    return `uid ${process.getuid?.() ?? 'unknown'}`;
  }
}
