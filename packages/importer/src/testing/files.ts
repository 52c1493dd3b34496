import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { withSuffix } from '@permledger/domain';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Buffer | null>;

/** Writes the files under `folder`; null deletes one. */
export function writeFiles(folder: string, files: Files): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (content === null) rmSync(join(folder, path));
    else writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A folder with these files, which is removed after the test. */
export function folderWith(files: Files = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'permledger-import-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return writeFiles(folder, files);
}

export const csv = (...lines: string[]) => `${lines.join('\n')}\n`;
export const id = (prefix: string, serial: number) =>
  withSuffix(`${prefix}5g00000AbC${String(serial).padStart(2, '0')}`);

export function element(name: string, content: string | boolean | Record<string, string | boolean>): string {
  if (typeof content !== 'object') return `<${name}>${content}</${name}>`;
  const children = Object.entries(content).map(([key, value]) => element(key, value));
  return element(name, children.join(''));
}

/** The declaration is on line 1, the root on line 2, and each entry on a line of its own. */
export function xml(root: string, ...entries: string[]): string {
  const open = `<${root} xmlns="http://soap.sforce.com/2006/04/metadata">`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', open, ...entries, `</${root}>`, ''].join('\n');
}

export const setXml = (...entries: string[]) => xml('PermissionSet', ...entries);
export const profileXml = (...entries: string[]) => xml('Profile', ...entries);
export const groupXml = (...members: string[]) =>
  xml('PermissionSetGroup', ...members.map((member) => element('permissionSets', member)));

export const system = (name: string, enabled = true) => element('userPermissions', { enabled, name });
export const field = (name: string, readable = true, editable = false) =>
  element('fieldPermissions', { editable, field: name, readable });
