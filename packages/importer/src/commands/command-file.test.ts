import { describe, expect, it } from 'vitest';
import { readCommandFile } from './command-file.ts';

const user = { type: 'CreateUser', username: 'zoë@example.com' };
const set = { type: 'CreatePermissionSet', name: 'Sales' };
const [userLine, setLine] = [JSON.stringify(user), JSON.stringify(set)];
const read = (content: string | Buffer) => readCommandFile('f', Buffer.from(content));

describe('a file of commands', () => {
  it.each([
    ['a list', JSON.stringify([user, set], undefined, 2)],
    ['a request', JSON.stringify({ commands: [user, set] })],
    ['JSON Lines', `${userLine}\r\n\r\n${setLine}`],
    ['a list with comments and a trailing comma', `// Monday\n[${userLine}, /* new */ ${setLine},]`],
    ['UTF-16', Buffer.from(`\ufeff${userLine}\n${setLine}\n`, 'utf16le')],
    ['a fenced block', `\`\`\`json\n[${userLine},${setLine}]\n\`\`\``],
  ])('may be %s', (_, content) => {
    expect(read(content)).toEqual({ commands: [user, set] });
  });

  it("may be one command, and keeps a request's id and reason", () => {
    expect(read(JSON.stringify(user, undefined, 2))).toEqual({ commands: [user] });
    expect(read(`{"id": "1", "reason": "why", "commands": [${userLine}]}`)).toEqual({
      id: '1',
      reason: 'why',
      commands: [user],
    });
  });

  it.each([
    ['', /^f: the file is empty/],
    ['[]', /^f: commands: /],
    [`${userLine}\n${setLine}\n{"type": }`, /^f:3: malformed JSON/],
    [`${userLine}\n{"type": "Nope"}\n{"type": "CreateUser"}`, /^f:2: .*\nf:3: username/],
    [
      '[{"type": "AssignPermissionSet", "user": "a", "permissionSet": "b", "expiresat": "2030-01-01"}]',
      /command 1: .*expiresat/,
    ],
    ['{"type": "CreateUser",\n"username": "a", "username": "b"}', /^f:2: "username" is given twice/],
    ['['.repeat(100_000), /nested 32 deep/],
  ])('is refused with its place (%#)', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});
