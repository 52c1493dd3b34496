packages:
  - packages/*
  - services/*
  - infra
  - test

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

# Tarball addresses would tie the lockfile to one registry.
lockfileIncludeTarballUrl: false
