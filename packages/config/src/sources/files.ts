import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readText, TextError } from '@heddle/text';
import { parseJson } from '@heddle/text/json';
import { parseYaml } from '@heddle/text/yaml';
import { SettingsError } from '../settings-error.js';
import { readDotenv } from './dotenv.js';
import type { Layer } from './layer.js';
import { treeLayer } from './tree.js';

/** How a file is written. JSON may have comments and trailing commas. */
export type FileFormat = 'json' | 'yaml' | 'env';

// In order: `.env.json` is JSON, and `.env.local` a dotenv file.
const FILE_NAMES: [RegExp, FileFormat][] = [
  [/\.jsonc?$/i, 'json'],
  [/\.ya?ml$/i, 'yaml'],
  [/^\.env\b|\.env$/i, 'env'],
];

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

interface LayerOptions {
  readonly optional: boolean;
  readonly prefix: string;
  readonly expand: boolean | undefined;
  readonly secretFiles?: boolean;
}

export function readLayer(
  source: string,
  format: FileFormat,
  { optional, prefix, expand, secretFiles }: LayerOptions,
): Layer {
  try {
    const text = readText(source);
    if (format === 'env') return { ...readDotenv(text, source, expand), prefix, secretFiles };
    return treeLayer((format === 'json' ? parseJson : parseYaml)(text, source), source, expand);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    if (optional && error.missing) return { values: {}, writtenAt: () => ({ origin: { source } }) };
    throw new SettingsError([{ source, line: error.line, message: error.reason }]);
  }
}
