import type { Command } from '@permledger/domain';

// Some months in the life of a made-up bicycle maker, told to show what the ledger can answer.

/** One commit. */
export interface Step {
  readonly daysAgo: number;
  /** The time of day in UTC, as HH:MM. */
  readonly at: string;
  /** Default: the org's built-in administrator. */
  readonly actor?: string;
  readonly onBehalfOf?: string;
  readonly reason?: string;
  readonly commands: readonly Command[];
}

/** The ISO instant of a time of day, so many days ago. A negative number is a day to come. */
export type Calendar = (daysAgo: number, at: string) => string;

const [ada, ben, chen, dara, eli, femi, grace, hugo, ines, kai] = [
  'ada@example.com',
  'ben@example.com',
  'chen@example.com',
  'dara@example.com',
  'eli@example.com',
  'femi@example.com',
  'grace@example.com',
  'hugo@example.com',
  'ines@example.com',
  'kai@example.com',
] as const;

const SALES = 'Sales User';
const STANDARD = 'Standard User';

export const FOUNDED_DAYS_AGO = 230;

/** What the printed commands ask about. */
export const QUESTIONS = {
  pastEdit: { user: ada, permission: 'field:Account.Rating:edit', daysAgo: 100 },
  briefGrant: { permission: 'system:ModifyAllData', fromDaysAgo: 90 },
} as const;

function user(username: string, firstName: string, lastName: string, profile: string): Command {
  return { type: 'CreateUser', username, firstName, lastName, email: username, profile };
}

function grant(permissionSet: string, permissions: string): Command {
  return { type: 'GrantPermissions', permissionSet, permissions: permissions.split(/\s+/), withPrerequisites: true };
}

function set(
  name: string,
  permissions: string,
  details: { license?: string; activationRequired?: true } = {},
): Command[] {
  return [
    { type: 'CreatePermissionSet', name, label: name.replaceAll('_', ' '), ...details },
    grant(name, permissions),
  ];
}

function assign(user: string, permissionSet: string, period: { startsAt?: string; expiresAt?: string } = {}): Command {
  return { type: 'AssignPermissionSet', user, permissionSet, ...period };
}

function revoke(user: string, permissionSet: string): Command {
  return { type: 'RevokeAssignment', user, permissionSet };
}

function profile(name: string, permissions: string): Command[] {
  return [
    { type: 'CreateProfile', name, userLicense: 'Salesforce' },
    { type: 'GrantProfilePermissions', profile: name, permissions: permissions.split(' '), withPrerequisites: true },
  ];
}

function group(name: string, ...permissionSets: string[]): Command {
  return { type: 'CreatePermissionSetGroup', name, label: name.replaceAll('_', ' '), permissionSets };
}

const FOUNDING: readonly Command[] = [
  { type: 'DefineUserLicense', name: 'Salesforce', seats: 25 },
  { type: 'DefinePermissionSetLicense', name: 'Quoting', seats: 3 },
  ...profile(STANDARD, 'object:Account:read object:Contact:read system:LightningExperienceUser'),
  ...profile(SALES, 'object:Account:read object:Contact:edit object:Lead:edit system:LightningExperienceUser'),
  user(grace, 'Grace', 'Okafor', STANDARD),
  user(hugo, 'Hugo', 'Lindqvist', STANDARD),
  assign(grace, 'LedgerAdministrator'),
  ...set('Access_Manager', 'system:ViewSetup system:AssignPermissionSets'),
  assign(hugo, 'Access_Manager'),
];

const MODEL: readonly Command[] = [
  { type: 'DefineCustomPermission', name: 'Refunds', label: 'Issue refunds' },
  { type: 'DefineCustomPermission', name: 'Large_Refunds', label: 'Issue large refunds', requires: ['Refunds'] },
  ...set('Accounts', 'object:Account:create object:Account:delete field:Account.Rating:edit tab:Account:visible'),
  ...set('Opportunities', 'object:Opportunity:create object:Opportunity:edit field:Opportunity.Amount:edit'),
  ...set('Cases', 'object:Case:create object:Case:edit field:Case.Priority:edit app:Service_Console'),
  ...set('Reports', 'system:RunReports system:ExportReport'),
  ...set('Invoices', 'object:Invoice__c:create object:Invoice__c:edit field:Invoice__c.Total__c:edit'),
  ...set('Refunds', 'custom:Refunds object:Invoice__c:read apexClass:RefundService'),
  ...set('Quotes', 'object:Quote:create object:Quote:edit', { license: 'Quoting' }),
  ...set('Payroll', 'object:Payslip__c:read field:Payslip__c.Salary__c:read', { activationRequired: true }),
  ...set('Legacy_Export', 'system:ApiEnabled system:DataExport'),
  ...set('Break_Glass', 'system:ModifyAllData'),
  group('Sales_Team', 'Accounts', 'Opportunities', 'Reports'),
  group('Support_Team', 'Accounts', 'Cases'),
  {
    type: 'MutePermissions',
    group: 'Support_Team',
    permissions: ['object:Account:delete', 'field:Account.Rating:edit'],
  },
];

const POLICIES: readonly Command[] = [
  {
    type: 'DefinePolicy',
    name: 'Invoice_and_refund',
    mode: 'watch',
    allOf: [['object:Invoice__c:edit'], ['custom:Refunds']],
    description: 'Whoever edits invoices should not also refund them.',
  },
  {
    type: 'DefinePolicy',
    name: 'Refund_and_delete_case',
    mode: 'forbid',
    allOf: [['custom:Refunds'], ['object:Case:delete']],
    description: 'Whoever issues a refund must not be able to delete the case behind it.',
  },
];

export function story(on: Calendar): readonly Step[] {
  const by =
    (actor: string, onBehalfOf?: string) =>
    (daysAgo: number, at: string, reason: string | undefined, ...commands: Command[]): Step => {
      return { daysAgo, at, actor, onBehalfOf, reason, commands };
    };
  const [byGrace, byHugo] = [by(grace), by(hugo)];
  const payroll = { user: femi, session: 'payroll-run-7' };

  return [
    { daysAgo: FOUNDED_DAYS_AGO, at: '09:00', reason: 'Set up the org and its administrators', commands: FOUNDING },
    byGrace(209, '10:15', 'First permission model, agreed with the team leads', ...MODEL),
    byGrace(
      207,
      '08:30',
      'Staff at launch',
      user(ada, 'Ada', 'Moreau', SALES),
      user(ben, 'Ben', 'Tanaka', SALES),
      user(chen, 'Chen', 'Wei', STANDARD),
      user(dara, 'Dara', 'Novak', STANDARD),
      user(femi, 'Femi', 'Adeyemi', STANDARD),
    ),
    byHugo(207, '09:05', 'Sales team at launch', assign(ada, 'Sales_Team'), assign(ben, 'Sales_Team')),
    byHugo(207, '09:12', 'Support team at launch', assign(chen, 'Support_Team'), assign(dara, 'Support_Team')),
    byHugo(206, '11:40', 'Runs billing and payroll', assign(femi, 'Invoices'), assign(femi, 'Payroll')),
    by(hugo, femi)(181, '14:20', 'FIN-112: first-line refunds move to support', assign(chen, 'Refunds')),
    byHugo(166, '16:55', undefined, assign(ben, 'Reports')),
    byGrace(
      150,
      '10:00',
      'SALES-48: quoting pilot',
      { type: 'AssignPermissionSetLicense', user: ben, license: 'Quoting' },
      assign(ben, 'Quotes'),
    ),
    byGrace(
      132,
      '09:30',
      'Contractor for the billing migration',
      user(eli, 'Eli', 'Brandt', STANDARD),
      assign(eli, 'Invoices', { expiresAt: on(100, '17:00') }),
    ),
    byGrace(118, '13:10', 'SEC-7: only administrators delete accounts', {
      type: 'MutePermissions',
      group: 'Sales_Team',
      permissions: ['object:Account:delete'],
    }),
    by(hugo, femi)(103, '15:45', 'The migration runs three weeks late', {
      type: 'ChangeAssignmentExpiry',
      user: eli,
      permissionSet: 'Invoices',
      expiresAt: on(79, '17:00'),
    }),
    byGrace(91, '11:00', 'FIN-140: finance approves large refunds', ...set('Large_Refunds', 'custom:Large_Refunds')),
    byHugo(91, '11:20', 'FIN-140: finance approves large refunds', assign(femi, 'Large_Refunds')),
    by(grace, chen)(74, '02:10', 'INC-301: repair the orders that the night job broke', assign(chen, 'Break_Glass')),
    byGrace(74, '02:15', 'INC-301: repair done', revoke(chen, 'Break_Glass')),
    byGrace(
      60,
      '09:00',
      'Ada moves from sales to lead support',
      revoke(ada, 'Sales_Team'),
      assign(ada, 'Support_Team'),
      { type: 'ChangeUserProfile', user: ada, profile: STANDARD },
    ),
    byGrace(45, '17:30', 'Left the company', { type: 'DeactivateUser', user: dara }),
    byGrace(38, '10:05', 'SUP-77: support merges duplicate cases', grant('Cases', 'object:Case:delete')),
    byHugo(30, '12:00', 'Quarterly review: refunds go back to finance', revoke(chen, 'Refunds')),
    byGrace(28, '14:00', 'SEC-12: keep duties around refunds apart', ...POLICIES),
    byGrace(21, '08:45', 'Joins sales', user(ines, 'Ines', 'Duarte', SALES), assign(ines, 'Sales_Team')),
    byGrace(9, '07:58', 'Monthly payroll run', {
      type: 'ActivateSessionPermissionSet',
      permissionSet: 'Payroll',
      ...payroll,
    }),
    byGrace(9, '09:31', 'Payroll run finished', { type: 'EndSession', ...payroll }),
    byGrace(5, '15:50', 'SEC-19: an exception for holiday cover', {
      type: 'GrantPolicyException',
      policy: 'Refund_and_delete_case',
      user: ada,
      reason: 'Covers refunds while Femi is away; Hugo reviews each one',
      expiresAt: on(-12, '17:00'),
    }),
    by(hugo, femi)(
      5,
      '16:10',
      'Covers refunds while Femi is away',
      assign(ada, 'Refunds', { expiresAt: on(-12, '17:00') }),
    ),
    byGrace(
      2,
      '11:25',
      'External audit, starting next week',
      user(kai, 'Kai', 'Virtanen', STANDARD),
      assign(kai, 'Reports', { startsAt: on(-7, '08:00'), expiresAt: on(-21, '17:00') }),
    ),
  ];
}
