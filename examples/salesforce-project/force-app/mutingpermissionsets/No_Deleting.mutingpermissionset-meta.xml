<?xml version="1.0" encoding="UTF-8"?>
<MutingPermissionSet xmlns="http://soap.sforce.com/2006/04/metadata">
    <label>No deleting</label>
    <objectPermissions>
        <allowDelete>true</allowDelete>
        <modifyAllRecords>true</modifyAllRecords>
        <object>Account</object>
    </objectPermissions>
</MutingPermissionSet>
