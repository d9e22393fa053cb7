// `npm run setup`: installs and builds what the linter, the type checker and the tests need.
import { setUp } from './commands.mjs';

setUp();
