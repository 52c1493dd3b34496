import { userInfo } from 'node:os';

/** The OS user, recorded as `onBehalfOf` for local writes. In a container it may have a numeric id and no name. */
export function osUser(): string {
  try {
    return userInfo().username;
  } catch {
    return `uid ${process.getuid?.() ?? 'unknown'}`;
  }
}
