/**
 * Core's test files that get a process of their own. The others share one, since loading core anew
 * for each file would take longer than their tests do.
 */
export const ISOLATED_IN_CORE = [
  'test/**/*.isolated.test.ts',
  // These need a process in which nothing has run yet, or reload core's modules.
  'test/behaviour/{diagnostics,plans,runtimes}/**/*.test.ts',
  'test/**/{circular-imports,first-modules,reloaded-modules}.test.ts',
  // These are about fast paths, which an earlier file could have turned off.
  'test/behaviour/members/{shared-sites,warm}.test.ts',
  'test/model/**/*.test.ts',
  // These measure the heap, or change what the whole process has.
  'test/{memory,process,reflect}/**/*.test.ts',
  'test/libraries/old-engines.test.ts',
];
