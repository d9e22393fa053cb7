export interface Settings {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** Where Postgres keeps its files. Without it the data lives in memory. */
  dataDir?: string;
}

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const port = env.PORT?.trim() || '0';
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Error(`PORT must be a whole number from 0 to 65535, not "${port}".`);
  }
  return { host: env.HOST || '127.0.0.1', port: Number(port), dataDir: env.DATA_DIR || undefined };
}
