import { library } from '../../tools/tsup.mjs';

// Frameworks with Server Components need the directive on a module that uses hooks.
export default library({ index: 'src/index.ts' }, { banner: { js: "'use client';" } });
