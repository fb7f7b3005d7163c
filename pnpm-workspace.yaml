packages:
  - packages/*
  - apps/*
  - tooling
  - tooling/doc-examples
  - tooling/drill

# Their binaries ship in platform packages, so no install script needs to run.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  msgpackr-extract: false
  unrs-resolver: false

overrides:
  # Only the editor's files are used. Its peer would bring packages that warn on Node 20.
  '@graphql-yoga/render-graphiql>graphql-yoga': '-'
