// `npm start`: installs and builds what the example service needs, then gives a tour of it.
// `npm start -- --serve` keeps the service running instead.
import { install, pnpm } from './commands.mjs';

const SERVER = '@heddle/server-example';

const options = process.argv.slice(2);
const unknown = options.find((option) => option !== '--serve');
if (unknown !== undefined) {
  console.error(`Unknown option "${unknown}". Use \`npm start\` or \`npm start -- --serve\`.`);
  process.exit(2);
}

// npm passes a signal only to the shell between us, which may die without passing it on.
if (process.env.npm_lifecycle_event) {
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}

// The root package holds the compilers.
install('--filter', 'heddle', '--filter-prod', `${SERVER}...`);
pnpm('--filter-prod', `${SERVER}...`, 'run', 'build');
console.log();

// In this process, so that a signal sent to it reaches the service.
process.setSourceMapsEnabled(true);
await import(`../apps/server/dist/${options.length > 0 ? 'main' : 'tour'}.js`);
