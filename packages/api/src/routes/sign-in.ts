import { z } from 'zod';
import {
  cursorField,
  flagParameter,
  instant,
  momentFields,
  pageParameters,
  position,
  userReference,
} from '../fields.ts';
import { route } from '../route.ts';

export const signInProviders = route({
  method: 'GET',
  path: '/v1/sign-in',
  tag: 'Tokens',
  summary: 'List the identity providers at which people can sign in',
  service: 'any',
  public: true,
  answer: z.object({
    providers: z.array(
      z.object({
        label: z.string(),
        org: z.string(),
        issuer: z.string(),
        consoleClientId: z.string().optional().describe('A public client for the code flow with PKCE'),
        cliClientId: z.string().optional().describe('A public client for the device flow'),
        scope: z.string(),
        parameters: z.record(z.string(), z.string()).describe('What asks the provider for a token for this server'),
      }),
    ),
  }),
});

export const identities = route({
  method: 'GET',
  path: '/v1/identities',
  tag: 'Tokens',
  summary: "List the identity providers' accounts that are linked to users",
  description: "Everyone's with ManageUsers or ViewSetup; otherwise the caller's own.",
  service: 'command',
  query: z.strictObject({
    user: userReference.optional(),
    includeUnlinked: flagParameter.optional(),
    ...pageParameters,
  }),
  answer: z.object({
    ...momentFields,
    identities: z.array(
      z.object({
        id: z.string(),
        username: z.string(),
        issuer: z.string(),
        subject: z.string(),
        readOnly: z.boolean(),
        position,
        linkedAt: instant,
        unlinkedAt: instant.optional(),
      }),
    ),
    ...cursorField,
  }),
  list: 'identities',
});
