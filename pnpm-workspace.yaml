packages:
  - packages/*
  - services/*
  - examples/*
  - infra
  - test

# Tarball addresses would tie the lockfile to one registry.
lockfileIncludeTarballUrl: false

onlyBuiltDependencies:
  - better-sqlite3@12.11.1
  - esbuild
patchedDependencies:
  kafkajs@2.2.4: patches/kafkajs@2.2.4.patch
