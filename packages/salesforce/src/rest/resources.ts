import { LIMITS } from '@permledger/domain';
import { nameAt, type User } from '@permledger/domain/org';
import { notFound, SalesforceError } from '../errors.ts';
import { displayName } from '../projection/user-records.ts';
import type { SObject } from '../schema/declare.ts';
import { findObject } from '../schema/schema.ts';

const FIRST_VERSION = 31;
const LATEST_VERSION = 66;
const SEASONS = ['Spring', 'Summer', 'Winter'];

export function versions(): object[] {
  return Array.from({ length: LATEST_VERSION - FIRST_VERSION + 1 }, (_, i) => {
    const version = FIRST_VERSION + i;
    // Three releases a year, of which 30.0 was Spring '14. A winter release is named for the year that follows.
    const label = `${SEASONS[version % 3]} '${14 + Math.floor((version - 29) / 3)}`;
    return { label, url: `/services/data/v${version}.0`, version: `${version}.0` };
  });
}

/** The root of a version's resources. Every version has the same objects and fields, later ones too. */
export function baseOf(version: string): string {
  if (!/^v[2-9]\d\.0$/.test(version)) throw notFound('a version is written like v64.0.');
  return `/services/data/${version}`;
}

export function objectInPath(name: string): SObject {
  const object = findObject(name);
  if (!object) throw notFound(`there is no object ${name.slice(0, 80)}.`);
  return object;
}

export function checkCollectionSize(size: number): void {
  if (size <= LIMITS.collectionRecords) return;
  throw new SalesforceError('EXCEEDED_ID_LIMIT', `A collection can hold at most ${LIMITS.collectionRecords} records.`);
}

/** `instanceUrl` is absolute, and includes `/at/POINT` if the request did. */
export interface Login {
  readonly instanceUrl: string;
  readonly orgId: string;
  readonly user: User;
}

function identityUrl({ instanceUrl, orgId, user }: Login): string {
  return `${instanceUrl}/id/${orgId}/${user.id}`;
}

export function resources(base: string, login: Login): object {
  const paths = ['sobjects', 'query', 'queryAll', 'search', 'composite', 'actions', 'tooling'];
  return { ...Object.fromEntries(paths.map((path) => [path, `${base}/${path}`])), identity: identityUrl(login) };
}

function aboutUser({ instanceUrl, orgId, user }: Login): object {
  const rest = `${instanceUrl}/services/data/v{version}/`;
  return {
    user_id: user.id,
    organization_id: orgId,
    email: user.details.current?.email ?? nameAt(user),
    active: true,
    user_type: 'STANDARD',
    urls: { rest, sobjects: `${rest}sobjects/`, query: `${rest}query/`, search: `${rest}search/` },
  };
}

export function identity(login: Login): object {
  const { details } = login.user;
  return {
    id: identityUrl(login),
    asserted_user: true,
    username: nameAt(login.user),
    display_name: details.current && displayName(details.current),
    ...aboutUser(login),
  };
}

export function userInfo(login: Login): object {
  const { details } = login.user;
  return {
    sub: identityUrl(login),
    preferred_username: nameAt(login.user),
    name: details.current && displayName(details.current),
    ...aboutUser(login),
  };
}
