import { isRecord } from '@heddle/text';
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
}

export interface EnvOptions {
  /** What the variables start with: with `APP_`, `APP_SERVER_PORT` sets `server.port`. */
  readonly prefix?: string;
  /** The variables to read in place of `process.env`. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
}

/** What lies behind a `Source`. */
export interface Reader {
  /** For the message about a setting that no source has. */
  readonly name: string;
  /** Present if the source holds variables. */
  readonly prefix?: string;
  read(): Layer;
}

const readers = new WeakMap<Source, Reader>();

/** A JSON, YAML or `.env` file. A relative path starts at the working directory. */
export function fromFile(path: string | URL, options: FileOptions = {}): Source {
  const { optional = false, prefix = '' } = options;
  const name = toPath(path);
  const format = formatOf(name, options.format);
  return sourceFor({
    name,
    prefix: format === 'env' ? prefix : undefined,
    read: () => readLayer(name, format, { optional, prefix }),
  });
}

/** The environment: `SERVER_PORT` sets `server.port`. */
export function fromEnv({ prefix = '', variables }: EnvOptions = {}): Source {
  return sourceFor({
    name: 'the environment',
    prefix,
    read: () => ({
      prefix,
      issues: [],
      variables: Object.entries(variables ?? process.env).flatMap(([name, text]) =>
        text === undefined ? [] : { name, text, origin: { source: `variable ${name}` } },
      ),
    }),
  });
}

/** A plain object, such as defaults or parsed arguments. `name` stands for it in errors. */
export function fromObject(values: object, name = 'the given object'): Source {
  if (!isRecord(values)) {
    throw new TypeError('fromObject takes a plain object. For process.env, use fromEnv.');
  }
  return sourceFor({ name, read: () => ({ values, originOf: () => ({ source: name }) }) });
}

export function readerOf(source: Source, index: number): Reader {
  const reader = readers.get(source);
  if (reader) return reader;
  throw new TypeError(`Source ${index} must be made by fromFile, fromEnv or fromObject.`);
}

function sourceFor(reader: Reader): Source {
  const source = {} as Source;
  readers.set(source, reader);
  return source;
}
