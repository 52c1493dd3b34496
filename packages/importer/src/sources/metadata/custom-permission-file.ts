import { LIMITS } from '@permledger/domain';
import type { ImportedCustomPermission } from '../../batch/batch.ts';
import type { Warnings } from '../../batch/warnings.ts';
import { fileError } from '../../files/file-error.ts';
import { readDocument } from './documents.ts';
import { IGNORED_ELEMENTS } from './elements.ts';
import { qualify } from './namespace.ts';
import { booleanOf, checkName, checkRoot, nameOf, settingOf, textOf } from './values.ts';

const APP_ELEMENTS: ReadonlySet<string> = new Set(['connectedApp', 'externalClientApplication']);

export type CustomPermissionContent = Omit<ImportedCustomPermission, 'name'>;

export function readCustomPermissionFile(
  file: string,
  text: string,
  namespace: string | undefined,
  warnings: Warnings,
): CustomPermissionContent {
  const content: CustomPermissionContent = { requires: [], settings: [] };
  readDocument(file, text, {
    root: (name, line) => checkRoot(file, line, name, 'CustomPermission'),
    entry(entry) {
      if (entry.name === 'label') content.label = textOf(file, entry, LIMITS.nameLength);
      else if (entry.name === 'description') content.description = textOf(file, entry, LIMITS.descriptionLength);
      else if (entry.name === 'isLicensed') content.licensed = booleanOf(file, entry);
      else if (entry.name === 'requiredPermission') {
        const required = entry.children?.find((child) => child.name === 'customPermission');
        if (!required) throw fileError(file, entry.line, '<requiredPermission> lacks its <customPermission>.');
        const dependency = entry.children?.find((child) => child.name === 'dependency');
        if (!dependency || booleanOf(file, dependency))
          content.requires.push(qualify('custom', nameOf(file, required), namespace));
      } else if (entry.name === 'enabled') {
        // Such a fragment has the name and the root of a definition. Read as one, its grant would be lost.
        const cause = 'this is a fragment of a decomposed set. Keep it under permissionsets/NAME/, with the main file.';
        throw fileError(file, entry.line, cause);
      } else if (!IGNORED_ELEMENTS.has(entry.name)) {
        if (!APP_ELEMENTS.has(entry.name)) warnings.add('unknownElement', `<${entry.name}>`);
        content.settings.push([checkName(file, entry.line, entry.name), settingOf(file, entry)]);
      }
    },
  });
  return content;
}
