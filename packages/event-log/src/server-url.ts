/** A server's URL without its user, password and parameters, any of which may be secret. */
export function describeServer(url: string): string {
  // Up to the last @, since a password that was not percent-encoded may hold any character.
  return url.replace(/\/\/.*@/s, '//').replace(/[?#].*/s, '');
}
