packages:
  - packages/*
  - examples/*
  - test
  - test/hosts/*
  - bench

# Adapters name core by a plain range, so that `npm pack` makes tarballs that install anywhere.
linkWorkspacePackages: true
# Otherwise the root's optional peers would be installed for nothing.
autoInstallPeers: false
onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - esbuild
  - sharp
