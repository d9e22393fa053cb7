// What an issue of zod, valibot or ArkType is about, told by the fields that each adds to it.

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { list, node } from '../schema/part.js';

/** The keys that zod reports together, as one issue of their object. */
export function unrecognisedKeys(issue: StandardSchemaV1.Issue): string[] {
  const { code, keys } = node(issue);
  return code === 'unrecognized_keys' ? list(keys).map(String) : [];
}

/** Whether the issue is with the last key of its path, and not with that key's value. */
export function isAboutKey(issue: StandardSchemaV1.Issue): boolean {
  const { code, expected } = node(issue);
  const isValibotKey = node(issue.path?.at(-1)).origin === 'key';
  return code === 'undeclared' || code === 'invalid_key' || expected === 'never' || isValibotKey;
}

/** Whether a check that the app wrote refused the value, and so had nothing against its type. */
export function isFromCustomCheck(issue: StandardSchemaV1.Issue): boolean {
  const { code, type } = node(issue);
  return ['custom', 'predicate', 'check', 'raw_check', 'partial_check'].includes(
    String(code ?? type),
  );
}
