const words = (list: string): string[] => list.trim().split(/\s+/);

/**
 * What each user permission directly needs in the same set. A bare name is another user permission.
 * Frozen: a mute takes whatever needs the muted permission, so a change here would change answers about the past.
 */
export const USER_PERMISSION_NEEDS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    ViewAllData: `ViewSetup ViewEventLogFiles ViewPublicDashboards ViewPublicReports ViewPlatformEvents
      ViewDataLeakageEvents`,
    ModifyAllData: `ViewAllData ViewSetup ModifyMetadata RunReports EditTask EditEvent TransferAnyEntity TransferAnyLead
      ImportLeads ConvertLeads EditPublicFilters EditPublicTemplates EditPublicDocuments ManageCategories
      UseTeamReassignWizards SolutionImport ManageNetworks ManageDashbdsInPubFolders ManageReportsInPubFolders
      ConnectOrgToEnvironmentHub CreateTopics EditTopics DeleteTopics AssignTopics`,
    ManageUsers: `ViewSetup AssignPermissionSets ManageProfilesPermissionsets ManageInternalUsers ResetPasswords
      FreezeUsers ViewAllUsers ManageRoles ManageSharing ManageIpAddresses ManagePasswordPolicies
      ManageLoginAccessPolicies MonitorLoginHistory DelegatedTwoFactor`,
    CustomizeApplication: 'ViewSetup ManageCustomPermissions',
    AuthorApex: 'ViewSetup ModifyMetadata',
    ModifyMetadata: 'ViewSetup',
    ResetPasswords: 'ViewSetup',
    ViewHealthCheck: 'ViewSetup',
    EditPublicTemplates: 'ViewSetup',
    ManageSessionPermissionSets: 'ApiEnabled',
    ExportReport: 'RunReports',
    CreateCustomizeReports: 'RunReports',
    EditMyReports: 'CreateCustomizeReports',
    CreateReportFolders: 'CreateCustomizeReports',
    EditMyDashboards: 'CreateCustomizeDashboards',
    CreateDashboardFolders: 'CreateCustomizeDashboards',
    ManageReportsInPubFolders: 'ViewPublicReports CreateReportFolders EditMyReports',
    ManageDashbdsInPubFolders: 'ViewPublicDashboards CreateDashboardFolders EditMyDashboards',
    EditPublicFilters: 'CreateCustomizeFilters',
    ManageAuthProviders: 'ManageUsers AuthorApex',
    TransferAnyLead: 'object:Lead:read object:Lead:create',
    ConvertLeads: `object:Account:read object:Account:create object:Account:edit object:Contact:read
      object:Contact:create object:Contact:edit object:Lead:read object:Lead:edit`,
    ImportPersonal: 'object:Account:create object:Account:edit object:Contact:create object:Contact:edit',
    ActivateContract: 'object:Contract:read object:Contract:edit',
    ActivateOrder: 'object:Order:read object:Order:edit',
    DeleteActivatedContract: 'ActivateContract',
  }).map(([name, needs]) => [name, words(needs)]),
);

/** User permissions whose spelling every org knows, before it has mentioned them. */
export const WELL_KNOWN_USER_PERMISSIONS: readonly string[] = [
  ...new Set([
    ...USER_PERMISSION_NEEDS.keys(),
    ...[...USER_PERMISSION_NEEDS.values()].flat().filter((name) => !name.includes(':')),
    ...words(`ApiUserOnly BulkApiHardDelete DataExport EmailAdministration EmailMass EmailSingle InstallPackaging
      LightningExperienceUser ManageCases ManageEncryptionKeys ManageInteraction ManageLeads ManageRemoteAccess
      ManageSandboxes ManageTwoFactor PasswordNeverExpires QueryAllFiles RunFlow ScheduleReports TransferAnyCase
      ViewAllProfiles ViewEncryptedData ViewRoles`),
  ]),
].toSorted();
