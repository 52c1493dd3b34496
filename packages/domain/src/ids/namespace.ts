const NAMESPACED = /^([A-Za-z](?:_?[A-Za-z0-9]){0,14})__(?!(?:c|mdt)$)(.+)$/;

/** The ledger knows a packaged component as `ns__Name`; Salesforce keeps the two parts in separate fields. */
export function splitNamespace(fullName: string): { name: string; namespace: string | undefined } {
  const [, namespace, name = fullName] = NAMESPACED.exec(fullName) ?? [];
  return { name, namespace };
}

/** What an org calls a component of that namespace. A name that has a prefix already keeps it. */
export function withNamespace(name: string, namespace: string | null | undefined): string {
  return namespace && !splitNamespace(name).namespace ? `${namespace}__${name}` : name;
}
