import { describe, expect, it } from 'vitest';
import { InclusionPaths, leafHash, MerkleTree, provesInclusion } from './merkle.ts';

// From github.com/transparency-dev/merkle, testonly/constants.go.
const LEAVES = ['', '00', '10', '2021', '3031', '40414243', '5051525354555657', '606162636465666768696a6b6c6d6e6f'].map(
  (hex) => leafHash(Buffer.from(hex, 'hex').toString()),
);
const ROOTS = [
  'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855',
  '6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d',
  'fac54203e7cc696cf0dfcb42c92a1d9dbaf70ad9e621f4bd8d98662f00e3c125',
  'aeb6bcfe274b70a14fb067a5e5578264db0fa9b51af5e0ba159158f329e06e77',
  'd37ee418976dd95753c1c73862b9398fa2a2cf9b4ff0fdfe8b30cd95209614b7',
  '4e3bbb1f7b478dcfe71fb631631519a3bca12c9aefca1612bfce4c13a86264d4',
  '76e67dadbcdf1e10e1b74ddc608abd2f98dfb16fbce75277b5232a127f2087ef',
  'ddb89be403809e325750d3d263cd78929c2942b7942a34b77e122c9594a74c8c',
  '5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328',
];

function treeOf(leaves) {
  const tree = new MerkleTree();
  for (const leaf of leaves) tree.add(leaf);
  return { size: leaves.length, root: tree.root() };
}

function pathOf(index, leaves) {
  const path = new InclusionPaths([index], leaves.length);
  for (const leaf of leaves) path.add(leaf);
  return path.pathOf(index);
}

describe('the Merkle tree', () => {
  it('proves any number of leaves from one pass', () => {
    for (let size = 1; size <= 40; size++) {
      const leaves = Array.from({ length: size }, (_, index) => leafHash(String(index)));
      const wanted = [...leaves.keys()].filter((index) => index % 3 !== 1);
      const paths = new InclusionPaths(wanted, size);
      for (const leaf of leaves) paths.add(leaf);
      expect(paths.root()).toEqual(treeOf(leaves).root);
      const unproven = wanted.filter((at) => !provesInclusion(leaves[at], at, paths.pathOf(at), treeOf(leaves)));
      expect(unproven).toEqual([]);
    }
  });

  it.each(ROOTS.map((root, size) => [size, root]))('has the published root at size %i', (size, root) => {
    expect(treeOf(LEAVES.slice(0, size)).root.toString('hex')).toBe(root);
  });

  it('has the published inclusion proof for index 5 of 8', () => {
    expect(pathOf(5, LEAVES).map((node) => node.toString('hex', 0, 4))).toEqual(['bc1a0643', 'ca854ea1', 'd37ee418']);
  });

  it('proves every leaf of every size at its own index and at no other', () => {
    for (let size = 1; size <= 20; size++) {
      const leaves = Array.from({ length: size }, (_, index) => leafHash(`leaf ${index}`));
      const tree = treeOf(leaves);
      leaves.forEach((leaf, index) => {
        const path = pathOf(index, leaves);
        const tried = Array.from({ length: size + 2 }, (_, at) => at - 1);
        expect(tried.filter((at) => provesInclusion(leaf, at, path, tree))).toEqual([index]);
      });
    }
  });

  it('rejects another leaf, and a proof with a missing, spare or changed hash', () => {
    const [path, tree] = [pathOf(5, LEAVES), treeOf(LEAVES)];
    expect(provesInclusion(LEAVES[4], 5, path, tree)).toBe(false);
    for (const bad of [path.slice(0, -1), [...path, tree.root], path.with(1, LEAVES[0])]) {
      expect(provesInclusion(LEAVES[5], 5, bad, tree)).toBe(false);
    }
  });
});
