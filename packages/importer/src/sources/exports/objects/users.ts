import { KEY_PREFIX, LIMITS, quoted } from '@permledger/domain';
import type { LoginRow, UserRow } from '../../../batch/tables.ts';
import { BadCell } from '../bad-cell.ts';
import type { Cells } from '../cells.ts';
import { reference } from '../references.ts';
import { listReader, type ObjectDefinition, type RowContext, unlessEmpty, words } from './definition.ts';

const USER = [KEY_PREFIX.user];

function flagOf(cells: Cells, heading: string, ...keys: string[]): boolean | undefined {
  const flag = cells.flag(...keys);
  if (flag === null) throw new BadCell(`${heading} is empty; it must be true or false`);
  return flag;
}

function userRow(cells: Cells, line: number, { dates }: RowContext): UserRow {
  const user = reference(cells, cells.header.has('id') ? 'id' : 'userid', USER, 'username');
  if (!user) throw new BadCell('Username is empty');
  if (user.name !== undefined && !/^[^\s@]+@[^\s@]+$/.test(user.name)) {
    throw new BadCell(`Username ${quoted(user.name)} is not shaped like an e-mail address`);
  }
  const text = (key: string): string | null | undefined => cells.text(key, LIMITS.nameLength);
  dates.notice(cells, 'createddate', 'lastmodifieddate');
  return {
    line,
    user,
    active: flagOf(cells, 'IsActive', 'isactive', 'active', 'useractive'),
    frozen: cells.flag('isfrozen', 'frozen') ?? undefined,
    profile: reference(cells, 'profileid', [KEY_PREFIX.profile], 'profilename', 'profile'),
    manager: reference(cells, 'managerid', USER, 'managerusername'),
    details: {
      firstName: text('firstname'),
      lastName: text('lastname'),
      alias: text('alias'),
      email: text('email'),
      timeZone: text('timezonesidkey'),
      locale: text('localesidkey'),
      language: text('languagelocalekey'),
      emailEncoding: text('emailencodingkey'),
    },
    stated: unlessEmpty({
      fullName: cells.name('name', 'fullname'),
      userType: cells.name('usertype'),
      title: text('title'),
      department: text('department'),
      federationId: cells.name('federationidentifier', 'federationid', 'samlfederationid'),
      createdAt: dates.stated(cells, 'createddate'),
      modifiedAt: dates.stated(cells, 'lastmodifieddate'),
    }),
  };
}

export const User: ObjectDefinition = {
  object: 'User',
  columns: [
    ...words('id userid username isactive active useractive isfrozen frozen'),
    ...words('profileid profilename profile managerid managerusername'),
    ...words('name fullname firstname lastname alias email usertype title department'),
    ...words('timezonesidkey localesidkey languagelocalekey emailencodingkey'),
    ...words('federationidentifier federationid samlfederationid createddate lastmodifieddate'),
  ],
  open: (context) =>
    listReader(
      (cells, line) => userRow(cells, line, context),
      (rows) => ({ object: 'User', rows }),
    ),
};

function loginRow(cells: Cells, line: number): LoginRow {
  const user = reference(cells, 'userid', USER, 'userusername', 'username');
  if (!user) throw new BadCell('it names no user');
  // The usual query is `SELECT UserId FROM UserLogin WHERE IsFrozen = true`.
  return { line, user, frozen: flagOf(cells, 'IsFrozen', 'isfrozen', 'frozen') ?? true };
}

export const UserLogin: ObjectDefinition = {
  object: 'UserLogin',
  columns: ['id', 'userid', 'userusername', 'username', 'isfrozen', 'frozen'],
  open({ file, warnings }) {
    return listReader(
      (cells, line) => {
        if (!cells.header.has('isfrozen', 'frozen')) warnings.add('assumedFrozen', file);
        return loginRow(cells, line);
      },
      (rows) => ({ object: 'UserLogin', rows }),
    );
  },
};
