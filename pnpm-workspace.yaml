packages:
  - packages/*
  - apps/*
  - tooling

# Their binaries ship in platform packages, so no install script needs to run.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  unrs-resolver: false
