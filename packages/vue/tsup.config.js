import { library } from '../../tools/tsup.mjs';

export default library({ index: 'src/index.ts' });
