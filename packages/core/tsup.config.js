import { constantBindings } from '../../tools/build/constant-bindings.mjs';
import { pureClasses } from '../../tools/build/pure-classes.mjs';
import { library } from '../../tools/tsup.mjs';

// `testing` and `reflect` import the main entry, which keeps all of it in one chunk: a call across
// chunks is checked each time, like one of a function that is no constant.
export default library(
  {
    index: 'src/index.ts',
    testing: 'src/testing/index.ts',
    component: 'src/component/index.ts',
    integration: 'src/integration/index.ts',
    reflect: 'src/reflect/index.ts',
  },
  { plugins: [constantBindings, pureClasses] },
);
