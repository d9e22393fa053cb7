import { constantBindings } from '../../tools/constant-bindings.mjs';
import { library } from '../../tools/tsup.mjs';

export default library(
  {
    index: 'src/index.ts',
    testing: 'src/testing/index.ts',
    component: 'src/component/index.ts',
    reflect: 'src/reflect/index.ts',
  },
  { plugins: [constantBindings] },
);
