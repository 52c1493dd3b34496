/** All of them only watch, since every administrator breaks some: look at the violations before you forbid anything. */
export const STARTER_POLICIES = `# Policies for permledger. Edit this file, then run: permledger policy apply FILE --dry-run
#
# A user breaks a policy by holding one permission from each list under allOf. So one list watches dangerous
# access, and several lists keep duties apart. "mode: forbid" also refuses the commands that would break it.
policies:
  - name: All_data
    mode: watch
    description: Reads or changes every record, whatever the sharing says.
    allOf:
      - [system:ModifyAllData, system:ViewAllData]

  - name: Manages_access
    mode: watch
    description: Can give access to others, or take over their accounts.
    allOf:
      - - system:ManageUsers
        - system:ManageInternalUsers
        - system:AssignPermissionSets
        - system:ManageProfilesPermissionsets
        - system:ResetPasswords

  - name: Changes_the_org
    mode: watch
    description: Can deploy code or change the configuration.
    allOf:
      - [system:AuthorApex, system:CustomizeApplication, system:ModifyMetadata]

  - name: Encrypted_data
    mode: watch
    description: Reads encrypted data, or manages its keys.
    allOf:
      - [system:ViewEncryptedData, system:ManageEncryptionKeys]

  - name: Defines_and_assigns
    mode: watch
    description: Can both write a permission set and assign it, with no second person.
    allOf:
      - [system:ManageProfilesPermissionsets]
      - [system:AssignPermissionSets]

  - name: Takes_all_data_out
    mode: watch
    description: Sees every record, and can take records out in bulk.
    allOf:
      - [system:ModifyAllData, system:ViewAllData]
      - [system:DataExport, system:ExportReport, system:ApiEnabled]

  - name: Codes_and_manages_users
    mode: watch
    description: Can deploy code, and manage the accounts that would review it.
    allOf:
      - [system:AuthorApex]
      - [system:ManageUsers]
`;
