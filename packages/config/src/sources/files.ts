import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isRecord, readText, TextError } from '@heddle/text';
import { parseJson } from '@heddle/text/json';
import { parseYaml } from '@heddle/text/yaml';
import { SettingsError } from '../settings-error.js';
import { parseDotenv } from './dotenv.js';
import type { Layer } from './layer.js';

/** How a file is written. JSON may have comments and trailing commas. */
export type FileFormat = 'json' | 'yaml' | 'env';

// In order: `.env.json` is JSON, and `.env.local` a dotenv file.
const FILE_NAMES: [RegExp, FileFormat][] = [
  [/\.jsonc?$/i, 'json'],
  [/\.ya?ml$/i, 'yaml'],
  [/^\.env\b|\.env$/i, 'env'],
];

/**
 * Gives one file's content as a plain object, unchecked. A `.env` file gives its names and text.
 *
 * @throws {SettingsError} if the file cannot be read.
 */
export function readProperties(
  path: string | URL,
  options: { readonly format?: FileFormat } = {},
): Record<string, unknown> {
  const file = toPath(path);
  const layer = readLayer(file, formatOf(file, options.format), { optional: false, prefix: '' });
  if ('values' in layer) return layer.values;
  if (layer.issues.length > 0) throw new SettingsError(layer.issues);
  return Object.fromEntries(layer.variables.map(({ name, text }) => [name, text]));
}

export function toPath(path: string | URL): string {
  if (typeof path === 'string') return path;
  if (path instanceof URL) return fileURLToPath(path);
  throw new TypeError("A settings file's path must be a string or a file: URL.");
}

export function formatOf(file: string, given: FileFormat | undefined): FileFormat {
  const found = FILE_NAMES.find(([name, format]) =>
    given === undefined ? name.test(basename(file)) : format === given,
  );
  if (found) return found[1];
  const message = "The format is unknown. Give the option format: 'json', 'yaml' or 'env'.";
  throw new SettingsError([{ source: file, message }]);
}

export function readLayer(
  source: string,
  format: FileFormat,
  { optional, prefix }: { optional: boolean; prefix: string },
): Layer {
  try {
    const text = readText(source);
    if (format === 'env') return { ...parseDotenv(text, source), prefix };
    const parsed = (format === 'json' ? parseJson : parseYaml)(text, source);
    const values = parsed.value ?? {};
    if (!isRecord(values)) {
      throw new TextError(source, 'The file must hold keys with values, not a list or one value.');
    }
    return { values, originOf: (path) => ({ source, line: parsed.lineOf(path) }) };
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    if (optional && error.missing) return { values: {}, originOf: () => ({ source }) };
    throw new SettingsError([{ source, line: error.line, message: error.reason }]);
  }
}
