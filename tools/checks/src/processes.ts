import { execFile } from 'node:child_process';

export interface Outcome {
  /** Why the program failed, with all that it printed. Absent if it exited with 0. */
  failure?: string;
  stdout: string;
}

interface Options {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  timeout?: number;
}

/** The environment of a user's shell, free of what npm, pnpm and Vitest add for their scripts. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const added = /^(npm_(?!config_)|PNPM_|VITEST|(NODE_ENV|NODE_PATH|FORCE_COLOR|INIT_CWD)$)/;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name))),
    NO_COLOR: '1',
  };
}

export function attempt(command: string, args: string[], options: Options): Promise<Outcome> {
  const settings = {
    env: userEnvironment(),
    timeout: 280_000,
    // On Windows these are batch files, which only a shell can start.
    shell: process.platform === 'win32' && /^np[mx]$/.test(command),
    ...options,
  };
  return new Promise((resolve) => {
    execFile(command, args, settings, (error, stdout, stderr) => {
      if (!error) return resolve({ stdout });
      const how = error.killed ? 'did not end' : `exited with ${error.code ?? error.signal}`;
      resolve({ stdout, failure: `${how}:\n${stdout}${stderr}` });
    });
  });
}

/** Gives what a program prints, and throws if it fails. */
export async function run(command: string, args: string[], options: Options): Promise<string> {
  const { failure, stdout } = await attempt(command, args, options);
  if (failure) throw new Error(`${[command, ...args].join(' ')} ${failure}`);
  return stdout;
}
