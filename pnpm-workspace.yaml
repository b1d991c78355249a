packages:
  - packages/*
  - bench

# Undoes the silence that .npmrc asks of npm.
loglevel: info
onlyBuiltDependencies:
  - esbuild
