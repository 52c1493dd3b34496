import { expect, it } from 'vitest';
import { workspacePackages } from '../../infra/build/workspace.ts';

// pnpm lets a package import only what its package.json names, so these lists hold for the source too.
const LAYERS = [
  ['domain', 'scheduler'],
  ['sqlite', 'auth', 'kafka', 'importer'],
  ['event-log', 'api', 'salesforce'],
  ['http', 'client', 'org-index'],
  ['command', 'projector', 'console'],
  ['ledger'],
  ['cli'],
];

const layerOf = (name: string) => LAYERS.findIndex((names) => names.includes(name.replace('@permledger/', '')));

it.each(workspacePackages())('lets $name depend only on the layers below it', ({ name, dependencies = {} }) => {
  expect(layerOf(name)).toBeGreaterThanOrEqual(0);
  const own = Object.keys(dependencies).filter((other) => other.startsWith('@permledger/'));
  expect(own.filter((other) => layerOf(other) >= layerOf(name))).toEqual([]);
});
