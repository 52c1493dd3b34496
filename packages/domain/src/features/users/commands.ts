import { z } from 'zod';
import { command, line, profile, user } from '../../commands/fields.ts';
import { LIMITS } from '../../limits.ts';

const username = line(80).describe('Shaped like an e-mail address. Unique in the org, ignoring case');
const firstName = line(40).describe('The given name');
const lastName = line(80).describe('The family name');
const alias = line(8).describe('A short name for lists');
const email = line(128).describe('The e-mail address');
const timeZone = line(40).describe('Such as `Europe/Paris`. Kept, never used: the ledger works in UTC');
const locale = line(40).describe('Such as `en_GB`');
const language = line(40).describe('Such as `en_US`');
const emailEncoding = line(40).describe('Such as `UTF-8`');
const externalId = line(LIMITS.nameLength).describe(
  'Its id in another system, which names it wherever a username does. Case matters',
);

/** `null` clears one. */
const changedDetails = {
  externalId: externalId.nullish(),
  firstName: firstName.nullish(),
  lastName: lastName.nullish(),
  alias: alias.nullish(),
  email: email.nullish(),
  timeZone: timeZone.nullish(),
  locale: locale.nullish(),
  language: language.nullish(),
  emailEncoding: emailEncoding.nullish(),
};

export const userCommands = [
  command('CreateUser', 'Adds a user.', {
    username,
    profile: profile.optional(),
    externalId: externalId.optional(),
    firstName: firstName.optional(),
    lastName: lastName.optional(),
    alias: alias.optional(),
    email: email.optional(),
    timeZone: timeZone.optional(),
    locale: locale.optional(),
    language: language.optional(),
    emailEncoding: emailEncoding.optional(),
    active: z.boolean().describe('False adds the user as inactive').optional(),
  }),
  command('UpdateUser', "Changes a user's name or details. `null` clears a detail.", {
    user,
    username: username.optional(),
    ...changedDetails,
  }),
  command(
    'EnsureUser',
    'Adds a user, or brings the one with this external id or username up to date. What is left out stays as it is.',
    {
      username,
      profile: profile.nullish(),
      ...changedDetails,
      active: z.boolean().describe('Default: a new user is active, and any other stays as they are').optional(),
    },
  ),
  command('DeactivateUser', 'Ends all access of a user, and their sessions. Assignments stay in place.', { user }),
  command('ActivateUser', 'Gives an inactive user their access back.', { user }),
  command('FreezeUser', 'Ends all access of a user, and their sessions. The user stays active, and keeps their seat.', {
    user,
  }),
  command('UnfreezeUser', 'Gives a frozen user their access back.', { user }),
  command('ChangeUserProfile', 'Gives a user another profile, or none with `null`.', {
    user,
    profile: profile.nullable(),
  }),
] as const;
