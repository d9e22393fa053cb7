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
let watch;
if (process.env.npm_lifecycle_event) {
  const shell = process.ppid;
  watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}

// The root package holds the compilers.
install('--filter', 'heddle', '--filter-prod', `${SERVER}...`);
pnpm('--filter-prod', `${SERVER}...`, 'run', 'build');
console.log();

// Ctrl+C ends the shell too. The watch must not then send a second signal, which would cut the stop short.
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    clearInterval(watch);
    // Listening has taken away the default, which is to exit.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  });
}

// In this process, so that a signal sent to it reaches the service.
process.setSourceMapsEnabled(true);
await import(`../apps/server/dist/${options.length > 0 ? 'main' : 'tour'}.js`);
