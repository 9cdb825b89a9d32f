packages:
  - packages/*
  - examples/*

# Examples name ordinary version ranges, so that a copy of one installs anywhere.
linkWorkspacePackages: true

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - '@parcel/watcher'
