<?xml version="1.0" encoding="UTF-8"?>
<PermissionSetGroup xmlns="http://soap.sforce.com/2006/04/metadata">
    <label>Sales trainee</label>
    <mutingPermissionSets>No_Deleting</mutingPermissionSets>
    <permissionSets>Sales_Ops</permissionSets>
</PermissionSetGroup>
