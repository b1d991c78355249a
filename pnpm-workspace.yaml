packages:
  - packages/*
  - bench
  - checks

# Undoes the silence that .npmrc asks of npm.
loglevel: info
onlyBuiltDependencies:
  - esbuild
