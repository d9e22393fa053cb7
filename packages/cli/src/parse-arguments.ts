import { parseArgs, type ParseArgsConfig } from 'node:util';
import { suggestion } from './suggest.js';
import { UsageError } from './usage-error.js';

/** Node's `parseArgs`, with a wrong call thrown as a `UsageError`. */
export function parseArguments<T extends ParseArgsConfig>(
  command: string,
  config: T,
): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('ERR_PARSE_ARGS')) throw error;
    const typed = /^Unknown option '--([^']+)'/.exec(message)?.[1];
    const reason =
      typed === undefined
        ? message
        : `Unknown option '--${typed}'.${suggestion(typed, [...Object.keys(config.options ?? {}), 'help'], '--')}`;
    throw new UsageError(`${reason}\nRun "heddle ${command} --help" for the options.`);
  }
}
