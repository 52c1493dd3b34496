// The rows of a muting set stand among the grants, and there true means muted. A muting set is no PermissionSet, so
// asking for a parent that is one leaves them out.
const GRANTS_ONLY = 'ParentId IN (SELECT Id FROM PermissionSet)';

export const EXAMPLES: readonly { readonly title: string; readonly soql: string }[] = [
  {
    title: 'Who has which set',
    soql: `SELECT Assignee.Username, PermissionSet.Name, ExpirationDate
FROM PermissionSetAssignment
WHERE PermissionSet.IsOwnedByProfile = false
ORDER BY Assignee.Username`,
  },
  {
    title: 'Who can modify all data',
    soql: `SELECT Assignee.Username, PermissionSet.Label
FROM PermissionSetAssignment
WHERE PermissionSet.PermissionsModifyAllData = true`,
  },
  {
    title: 'Sets that can delete records',
    soql: `SELECT Parent.Label, SobjectType, PermissionsModifyAllRecords
FROM ObjectPermissions
WHERE PermissionsDelete = true AND ${GRANTS_ONLY}
ORDER BY SobjectType`,
  },
  {
    title: 'Editable fields of Account',
    soql: `SELECT Field, Parent.Label
FROM FieldPermissions
WHERE SobjectType = 'Account' AND PermissionsEdit = true AND ${GRANTS_ONLY}
ORDER BY Field`,
  },
  {
    title: 'Assignments by set',
    soql: `SELECT PermissionSet.Label, COUNT(Id) assignments
FROM PermissionSetAssignment
GROUP BY PermissionSet.Label
ORDER BY COUNT(Id) DESC`,
  },
  {
    title: 'Members of each group',
    soql: `SELECT PermissionSetGroup.DeveloperName, PermissionSet.Name
FROM PermissionSetGroupComponent
WHERE PermissionSetId IN (SELECT Id FROM PermissionSet)`,
  },
];
