import type { Warnings } from '../../batch/warnings.ts';
import { decodeText, decodeXml } from '../../files/decode.ts';
import type { SetContent } from './content.ts';
import { type CustomPermissionContent, readCustomPermissionFile } from './custom-permission-file.ts';
import type { FileContext } from './deployment.ts';
import { dataFormatOf } from './documents.ts';
import type { MetadataFile } from './layout.ts';
import { fillNamespace } from './namespace.ts';
import { applyReplacements } from './replacements.ts';
import { readSetFile } from './set-file.ts';

export type FileContent = SetContent | CustomPermissionContent;

/** A file's text as it would be deployed. */
export function deployedText(file: string, bytes: Buffer, context: FileContext, warnings: Warnings): string {
  const decoded = (dataFormatOf(file) ? decodeText : decodeXml)(file, bytes, context.encoding);
  const replaced = applyReplacements(file, decoded, context.replacements, warnings);
  const text = fillNamespace(replaced, context.placeholder);
  if (context.placeholder === undefined && text.length !== replaced.length) warnings.add('placeholderDropped', file);
  return text;
}

export function readMetadataFile(
  file: MetadataFile,
  bytes: Buffer,
  context: FileContext,
  warnings: Warnings,
): FileContent {
  const { path, kind, isFragment } = file;
  const { namespace } = context;
  const text = deployedText(path, bytes, context, warnings);
  if (kind === 'customPermission') return readCustomPermissionFile(path, text, namespace, warnings);
  return readSetFile(path, text, { kind, isFragment, namespace }, warnings);
}
