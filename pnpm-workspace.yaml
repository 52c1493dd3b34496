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
# Swagger UI's package depends on this only to report each install to its makers.
overrides:
  'swagger-ui-dist>@scarf/scarf': '-'
patchedDependencies:
  kafkajs@2.2.4: patches/kafkajs@2.2.4.patch
