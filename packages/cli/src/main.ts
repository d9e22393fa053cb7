import { readFileSync } from 'node:fs';
import { commands } from './command-table.js';
import { suggestion } from './suggest.js';
import { UsageError } from './usage-error.js';

/** Runs `heddle` with the given arguments, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  process.stdout.on('error', ignoreClosedPipe);
  try {
    return await dispatch(args);
  } catch (error) {
    // Exit code 1 says that faults were found, so a crash must not give it.
    console.error(error instanceof UsageError ? `heddle: ${error.message}` : error);
    return 2;
  }
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`No command was given.\n\n${overview()}`);
  if (name === 'help') return dispatch([...args, '--help']);
  if (isHelp(name)) return print(overview());
  if (name === '--version' || name === '-v') return print(version());

  const entry = commands.get(name);
  if (!entry)
    throw new UsageError(
      `Unknown command "${name}".${suggestion(name.replace(/^-+/, ''), [...commands.keys(), 'help'])}\n\n${overview()}`,
    );
  const { command } = await entry.load();
  return args.some(isHelp) ? print(command.help) : command.run(args);
}

function isHelp(arg: string): boolean {
  return arg === '--help' || arg === '-h';
}

function print(text: string): number {
  console.log(text.trim());
  return 0;
}

function overview(): string {
  return [
    'Usage: heddle <command> [options]',
    '',
    'Commands:',
    ...[...commands].map(([name, { summary }]) => `  ${name.padEnd(15)}${summary}`),
    '',
    'Options:',
    "  -h, --help     Show this text, or a command's options",
    '  -v, --version  Show the version',
  ].join('\n');
}

function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** `heddle graph | head` closes the pipe early, which is no fault. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}
