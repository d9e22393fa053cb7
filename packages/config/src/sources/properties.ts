import { SettingsError, type SettingsIssue } from '../settings-error.js';
import { warnerFor, type WarningOptions } from '../warnings.js';
import { leadingZeroDoubt } from './doubts.js';
import { formatOf, readLayer, toPath } from './files.js';
import type { FileOptions } from './source.js';
import { scalarsOf } from './tree.js';

export interface PropertiesOptions extends Pick<FileOptions, 'format' | 'expand'>, WarningOptions {}

/**
 * Gives one file's content as a plain object, unchecked. A `.env` file gives its names and text.
 *
 * @param path - The file to read.
 * @throws {SettingsError} if the file cannot be read.
 * @example
 * ```ts
 * const { name } = readProperties('settings.yaml');
 * ```
 */
export function readProperties(
  path: string | URL,
  options: PropertiesOptions = {},
): Record<string, unknown> {
  const warn = warnerFor(options);
  const file = toPath(path);
  const { format, expand } = options;
  const layer = readLayer(file, formatOf(file, format), { optional: false, prefix: '', expand });

  if ('values' in layer) {
    warn(
      [...scalarsOf(layer.values)].flatMap(({ path, value }): SettingsIssue[] => {
        const {
          origin,
          spelling,
          doubt = leadingZeroDoubt(value, spelling),
        } = layer.writtenAt(path);
        return doubt ? [{ ...origin, message: `The value ${doubt}` }] : [];
      }),
    );
    return layer.values;
  }
  if (layer.issues.length > 0) throw new SettingsError(layer.issues);
  warn(
    layer.variables.flatMap(({ origin, name, doubt }) =>
      doubt ? { ...origin, message: `${name} ${doubt}` } : [],
    ),
  );
  return Object.fromEntries(layer.variables.map(({ name, text }) => [name, text]));
}
