import { isRecord } from '@heddle/text';
import { processWide } from '../process-wide.js';
import { formatOf, readLayer, toPath, type FileFormat } from './files.js';
import type { Layer } from './layer.js';

declare const isSource: unique symbol;

/** A place that settings come from. It is read anew by every load. */
export interface Source {
  readonly [isSource]: true;
}

export interface FileOptions {
  /** Whether the file may be absent. One that is there must still be right. */
  readonly optional?: boolean;
  /** The format, where the file's name does not tell it. */
  readonly format?: FileFormat;
  /** For a `.env` file: what its variables start with, as for `fromEnv`. */
  readonly prefix?: string;
  /**
   * Whether to fill in `${NAME}`, `${NAME:-default}` and, in a `.env` file, `$NAME`. If it is not
   * given, such text stays, with a warning.
   */
  readonly expand?: boolean;
  /** For a `.env` file: whether to read the files that `NAME_FILE` variables name, as for `fromEnv`. */
  readonly secretFiles?: boolean;
}

export interface EnvOptions {
  /** What the variables start with: with `APP_`, `APP_SERVER_PORT` sets `server.port`. */
  readonly prefix?: string;
  /** The variables to read in place of `process.env`. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
  /**
   * Whether `NAME_FILE` names a file that holds the value of `NAME`, as Docker and Kubernetes mount
   * secrets. If it is not given, such a variable is ignored, with a warning.
   *
   * @example
   * ```ts
   * fromEnv({ secretFiles: true }); // DB_PASSWORD_FILE=/run/secrets/db sets db.password
   * ```
   */
  readonly secretFiles?: boolean;
}

/** What lies behind a `Source`. */
export interface Reader {
  /** For the message about a setting that no source has. */
  readonly name: string;
  /** Present if the source holds variables. */
  readonly prefix?: string;
  read(): Layer;
}

// A source itself is empty, so that logging one shows nothing of what it holds.
const readers = (): WeakMap<Source, Reader> => processWide('sources', () => new WeakMap());

/**
 * A JSON, YAML or `.env` file. A relative path starts at the working directory.
 *
 * @param path - The file to read.
 *
 * @example
 * ```ts
 * fromFile('.env', { optional: true, prefix: 'APP_', expand: true });
 * ```
 */
export function fromFile(path: string | URL, options: FileOptions = {}): Source {
  const { optional = false, prefix = '', expand, secretFiles } = options;
  const name = toPath(path);
  const format = formatOf(name, options.format);
  return sourceFor({
    name,
    prefix: format === 'env' ? prefix : undefined,
    read: () => readLayer(name, format, { optional, prefix, expand, secretFiles }),
  });
}

/**
 * The environment: `SERVER_PORT` sets `server.port`.
 *
 * @example
 * ```ts
 * fromEnv({ prefix: 'APP_' }); // APP_SERVER_PORT sets server.port
 * ```
 */
export function fromEnv({ prefix = '', variables, secretFiles }: EnvOptions = {}): Source {
  return sourceFor({
    name: 'the environment',
    prefix,
    read: () => ({
      prefix,
      secretFiles,
      isEnvironment: true,
      issues: [],
      variables: Object.entries(variables ?? process.env).flatMap(([name, text]) =>
        text === undefined ? [] : { name, text, origin: { source: `variable ${name}` } },
      ),
    }),
  });
}

/**
 * A plain object, such as defaults or parsed arguments. `name` stands for it in errors.
 *
 * @param values - The settings, nested as they would be in a JSON file.
 * @param name - What errors call this source.
 *
 * @example
 * ```ts
 * fromObject({ server: { port: 8080 } }, 'the flags');
 * ```
 */
export function fromObject(values: object, name = 'the given object'): Source {
  if (!isRecord(values)) {
    throw new TypeError('fromObject takes a plain object. For process.env, use fromEnv.');
  }
  return sourceFor({
    name,
    read: () => ({ values, writtenAt: () => ({ origin: { source: name } }) }),
  });
}

export function readerOf(source: Source, index: number): Reader {
  const reader = readers().get(source);
  if (reader) return reader;
  throw new TypeError(`Source ${index} must be made by fromFile, fromEnv or fromObject.`);
}

function sourceFor(reader: Reader): Source {
  const source = {} as Source;
  readers().set(source, reader);
  return source;
}
