import { token, type Token } from '@heddle/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { processWide } from './process-wide.js';

declare const isSetting: unique symbol;

/** A token whose value `loadSettings` reads, checks and registers. */
export type Setting<T = unknown> = Token<T> & { readonly [isSetting]: true };

export interface SettingOptions {
  /** One more variable that sets it, such as `PORT`. The name is exact, and takes no prefix. */
  readonly env?: string;
  /** Shown after each fault of this setting. A validator's own messages never are. */
  readonly hint?: string;
}

/** What is known of a setting before it is loaded. */
export interface Definition extends SettingOptions {
  readonly key: Setting;
  readonly path: readonly string[];
  readonly schema: StandardSchemaV1;
}

const definitions = (): WeakMap<object, Definition> => processWide('settings', () => new WeakMap());

/**
 * Makes a token for the value at a dotted path, checked by a Standard Schema such as zod's.
 *
 * @param path - Where the value stands in the sources, such as `server.port`.
 * @param schema - Checks the value, and decides its type.
 *
 * @example
 * ```ts
 * const Port = setting('server.port', z.number().default(3000));
 * ```
 */
export function setting<T>(
  path: string,
  schema: StandardSchemaV1<unknown, T>,
  options?: SettingOptions,
): Setting<T>;
/**
 * Makes one token for all the settings together, checked by an object schema.
 *
 * @param schema - Checks the value, and decides its type.
 */
export function setting<T>(schema: StandardSchemaV1<unknown, T>): Setting<T>;
export function setting(
  pathOrSchema: string | StandardSchemaV1,
  schemaAtPath?: StandardSchemaV1,
  options: SettingOptions = {},
): Setting {
  const [name, path, schema] =
    typeof pathOrSchema === 'string'
      ? [pathOrSchema, pathOrSchema.split('.'), schemaAtPath]
      : ['settings', [], pathOrSchema];
  if (path.includes('') || path.includes('__proto__')) {
    throw new TypeError(`"${name}" is not a setting's path. Write names joined by dots.`);
  }
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw new TypeError(`The setting "${name}" needs a Standard Schema, such as z.string().`);
  }
  const key = token(name) as Setting;
  definitions().set(key, { ...options, key, path, schema });
  return key;
}

export function definitionOf(key: Setting, index: number): Definition {
  const definition = definitions().get(key);
  if (definition) return definition;
  const cure = key === undefined ? 'Look for a circular import.' : 'Make it with setting().';
  throw new TypeError(`Item ${index} of the list given to loadSettings is not a setting. ${cure}`);
}
