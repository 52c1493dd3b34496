import { WELL_KNOWN_USER_PERMISSIONS } from '@permledger/domain';
import { ENTITY_KINDS } from './statement.ts';

/** The user permissions whose label in Setup is not their API name with spaces. */
const USER_PERMISSION_LABELS: Readonly<Record<string, string>> = {
  'Activate Contracts': 'ActivateContract',
  'Activate Orders': 'ActivateOrder',
  'Create and Customize Dashboards': 'CreateCustomizeDashboards',
  'Create and Customize List Views': 'CreateCustomizeFilters',
  'Create and Customize Reports': 'CreateCustomizeReports',
  'Create and Set Up Experiences': 'ManageNetworks',
  'Delete Activated Contracts': 'DeleteActivatedContract',
  'Download AppExchange Packages': 'InstallPackaging',
  'Edit Events': 'EditEvent',
  'Edit Read Only Fields': 'EditReadonlyFields',
  'Edit Tasks': 'EditTask',
  'Export Reports': 'ExportReport',
  'Import Personal Contacts': 'ImportPersonal',
  'Import Solutions': 'SolutionImport',
  'Manage Auth. Providers': 'ManageAuthProviders',
  'Manage Connected Apps': 'ManageRemoteAccess',
  'Manage Dashboards in Public Folders': 'ManageDashbdsInPubFolders',
  'Manage Flow': 'ManageInteraction',
  'Manage Multi-Factor Authentication in API': 'ManageTwoFactor',
  'Manage Multi-Factor Authentication in User Interface': 'DelegatedTwoFactor',
  'Manage Profiles and Permission Sets': 'ManageProfilesPermissionsets',
  'Manage Public Documents': 'EditPublicDocuments',
  'Manage Public List Views': 'EditPublicFilters',
  'Manage Public Classic Email Templates': 'EditPublicTemplates',
  'Manage Reports in Public Folders': 'ManageReportsInPubFolders',
  'Manage Session Permission Set Activations': 'ManageSessionPermissionSets',
  'Mass Email': 'EmailMass',
  'Modify Metadata Through Metadata API Functions': 'ModifyMetadata',
  'API Only User': 'ApiUserOnly',
  'Reset User Passwords and Unlock Users': 'ResetPasswords',
  'Run Flows': 'RunFlow',
  'Send Email': 'EmailSingle',
  'Transfer Cases': 'TransferAnyCase',
  'Transfer Leads': 'TransferAnyLead',
  'Transfer Record': 'TransferAnyEntity',
  'View Dashboards in Public Folders': 'ViewPublicDashboards',
  'View Reports in Public Folders': 'ViewPublicReports',
  'View Roles and Role Hierarchy': 'ViewRoles',
  'View Setup and Configuration': 'ViewSetup',
  'Weekly Data Export': 'DataExport',
};

/** Every org has these, so the trail can speak of them before any export has. */
const STANDARD_OBJECTS = 'Account Asset Campaign Case Contact Contract Document Lead Opportunity Order Solution';
const OBJECT_LABELS: Readonly<Record<string, string>> = { Product: 'Product2', 'Price Book': 'Pricebook2' };

/** The kinds of permission that the audit trail names by their labels. */
export const SUBJECT_KINDS = ['system', 'object', 'field', 'tab', ...ENTITY_KINDS] as const;
export type SubjectKind = (typeof SUBJECT_KINDS)[number];

/** What is left of a label or an API name without its case, spaces and punctuation. */
export function letters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** `Invoice__c` and `acme__Invoice__c` are both likely to be labelled "Invoice". */
function stemOf(name: string): string {
  return name.replace(/__(c|x|e|b|mdt|kav)$/i, '').replace(/^\w+?__(?=\w)/, '');
}

/** The labels that an API name may have. Each further one makes it likelier that a row is seen to be ambiguous. */
function labelsOf(kind: string, name: string): string[] {
  const labels = [name, stemOf(name)];
  // The Lightning app and the Classic one can have the same label.
  if (kind === 'app') labels.push(name.replace(/^standard__Lightning/, ''));
  if (kind !== 'tab') return labels;
  // An object's tab has the object's plural label.
  const stem = stemOf(name).replace(/^standard-/, '');
  return [...labels, stem, stem.replace(/(?<![aeiou])y$/i, 'ie').replace(/(s|x|ch|sh)$/i, '$1e') + 's'];
}

/** Finds the API names that a label in the trail could mean, among those that the sources have mentioned. */
export class PermissionLabels {
  readonly #names = new Map<string, string[]>();
  readonly #seen = new Set<string>();

  constructor() {
    for (const name of WELL_KNOWN_USER_PERMISSIONS) this.learn(`system:${name}`);
    for (const name of STANDARD_OBJECTS.split(' ')) this.learn(`object:${name}:read`);
    for (const [label, name] of Object.entries(USER_PERMISSION_LABELS)) this.#add('system', label, name);
    for (const [label, name] of Object.entries(OBJECT_LABELS)) this.#add('object', label, name);
  }

  learn(permission: string): void {
    if (this.#seen.has(permission)) return;
    this.#seen.add(permission);
    const [kind = '', name = ''] = permission.split(':');
    const [object = '', field] = kind === 'field' ? name.split('.') : [];
    if (field !== undefined) this.learn(`object:${object}:read`);
    const scope = field === undefined ? kind : `field ${object.toLowerCase()}`;
    for (const label of labelsOf(kind, field ?? name)) this.#add(scope, label, name);
  }

  /** For a field, `object` is its object's API name, and the answers are like `Account.Rating`. */
  namesOf(kind: SubjectKind, label: string, object = ''): readonly string[] {
    const scope = kind === 'field' ? `field ${object.toLowerCase()}` : kind;
    const names = this.#names.get(`${scope} ${letters(label)}`) ?? [];
    // "Invoice__c" can only be an API name, while "Invoice" could be the label of that object too.
    return label.includes('__') ? names.filter((name) => name.toLowerCase().endsWith(label.toLowerCase())) : names;
  }

  #add(scope: string, label: string, name: string): void {
    const key = `${scope} ${letters(label)}`;
    const names = this.#names.get(key) ?? [];
    if (!names.some((each) => each.toLowerCase() === name.toLowerCase())) this.#names.set(key, [...names, name]);
  }
}
