// Puts the built packages where the projects of the suite find them.
import { cpSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { modules, packages } from './programs.js';

export function setup() {
  for (const name of ['core', 'vite', 'cli']) {
    if (!existsSync(join(packages, name, 'dist'))) {
      throw new Error(`@heddle/${name} is not built. Run "npm run build" first.`);
    }
  }
  const scope = join(modules, '@heddle');
  rmSync(scope, { recursive: true, force: true });
  // A copy, since tools compile a linked package as if it were the user's own source.
  for (const file of ['package.json', 'dist']) {
    cpSync(join(packages, 'core', file), join(scope, 'core', file), { recursive: true });
  }
  // A link, so that the plugin finds its own dependencies.
  symlinkSync(join(packages, 'vite'), join(scope, 'vite'), 'junction');
}
