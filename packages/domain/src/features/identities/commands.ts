import { z } from 'zod';
import { command, line, user } from '../../commands/fields.ts';

export const issuerUrl = line(500)
  .regex(/^https?:\/\/[^\s?#@]+$/, 'must be the URL that the tokens hold as "iss", such as https://login.example.com')
  .describe("The provider's `iss`, exactly as its tokens spell it");

export const subjectText = line(255).describe("The account's `sub` at that provider. Letter case matters");

export const identityCommands = [
  command('LinkIdentity', 'Lets an account at an OpenID Connect provider act as a user.', {
    user,
    issuer: issuerUrl,
    subject: subjectText,
    readOnly: z.boolean().describe('The account can ask and preview what the user can, and change nothing').optional(),
  }),
  command('UnlinkIdentity', 'Stops a linked account from acting as its user.', {
    identity: line(80).describe("The identity's id"),
  }),
] as const;
