// Installed from git, the whole repository is @heddle/core, so it needs core's docs/errors.md too.
import { join } from 'node:path';
import { repository } from '../../commands.mjs';
import { writeErrorsPage } from './errors-page.js';

// `prepare` also runs when a contributor installs in a clone, whose manual must not gain a page.
// INIT_CWD is the folder in which the install was started.
if (!join(process.env.INIT_CWD ?? repository, '/').startsWith(repository)) {
  writeErrorsPage(repository);
}
