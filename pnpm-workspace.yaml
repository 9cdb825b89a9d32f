packages:
  - packages/*
  - examples/*
  - docs/site

# Examples name ordinary version ranges, so that a copy of one installs anywhere.
linkWorkspacePackages: true

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - '@parcel/watcher'

# Vite has esbuild as a peer, so two versions of esbuild would give two sets of Vite's types.
overrides:
  esbuild: ^0.28.2
