// A validator's message can quote the value, whole or in part, changed or not, so no filter could
// make it safe. These messages are made of fixed words and of what the schema declares.

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { node, type ValueType } from '../schema/part.js';
import { typeOf, type Shape } from '../schema/shape.js';

const TYPE_NAMES: Record<ValueType, string> = {
  string: 'text',
  number: 'a number',
  bigint: 'a whole number',
  boolean: 'true or false',
  null: 'null',
  array: 'a list',
  object: 'an object',
  date: 'a date such as 2030-01-31 or 2030-01-31T09:30Z',
  any: 'anything',
  opaque: 'anything',
};

// The names that zod, valibot and ArkType give to their checks.
const FORMATS: [names: string[], words: string][] = [
  [['url', 'uri'], 'must be a URL'],
  [['email', 'rfc_email'], 'must be an email address'],
  [['uuid', 'guid'], 'must be a UUID'],
  [['ip', 'ipv4', 'ipv6'], 'must be an IP address'],
  [['int', 'integer', 'safeint', 'safe_integer'], 'must be a whole number'],
  [['date', 'iso_date'], 'must be a date such as 2030-01-31'],
  [['datetime', 'date-time', 'iso_date_time', 'iso_timestamp'], 'must be an ISO 8601 time'],
  [['regex', 'pattern', 'starts_with', 'ends_with'], "must match its schema's pattern"],
  [['non_empty'], 'must not be empty'],
];

const LOWER = ['too_small', 'min', 'minLength', 'min_value', 'gt_value', 'min_length'];
const UPPER = ['too_big', 'max', 'maxLength', 'max_value', 'lt_value', 'max_length'];

let listFormat: Intl.ListFormat | undefined;

/** "a, b or c" */
export function oneOf(words: readonly string[]): string {
  return (listFormat ??= new Intl.ListFormat('en-GB', { type: 'disjunction' })).format(words);
}

/** Says why `value` was refused. `scalars` has the text of every scalar in the whole setting. */
export function explain(
  issue: StandardSchemaV1.Issue,
  value: unknown,
  shape: Shape,
  scalars: ReadonlySet<string>,
): string {
  const words = wrongType(value, shape) ?? outOfRange(issue, value, scalars) ?? wrongFormat(issue);
  return `${words ?? 'fails a check of its schema'}.`;
}

function wrongType(value: unknown, shape: Shape): string | undefined {
  // Opaque code may have made anything of the value before it was checked.
  if (shape.isOpaque || shape.isUntyped || shape.fits(value)) return;
  const wanted = [
    ...[...shape.choices].map((it) => (typeof it === 'string' ? `"${it}"` : String(it))),
    ...[...shape.types].map((name) => TYPE_NAMES[name]),
  ];
  const needsQuotes = shape.types.has('string') && ['number', 'boolean'].includes(typeOf(value));
  return `must be ${oneOf(wanted)}${needsQuotes ? '. Put it in quotes' : ''}`;
}

function outOfRange(
  issue: object,
  value: unknown,
  scalars: ReadonlySet<string>,
): string | undefined {
  const { code, type, minimum, maximum, requirement, rule, inclusive, exclusive } = node(issue);
  const check = String(code ?? type);
  const isLower = LOWER.includes(check);
  if (!isLower && !UPPER.includes(check)) return;

  const unit = typeof value === 'string' ? 'character' : Array.isArray(value) ? 'item' : undefined;
  const bound = (isLower ? minimum : maximum) ?? requirement ?? rule;
  // A custom check can take its bound from a neighbouring setting.
  if (typeof bound !== 'number' || scalars.has(String(bound))) {
    return `is too ${isLower ? 'small' : 'large'}`;
  }
  const isOpen = inclusive === false || exclusive === true || /^[gl]t_/.test(check);
  const [open, closed] = isLower ? ['more than', 'at least'] : ['less than', 'at most'];
  const limit = `${isOpen ? open : closed} ${bound}`;
  // Text that the schema turned into a number has a bound on its size, not on its length.
  const isOfSize = node(issue).origin === 'number' || type === 'number' || check.endsWith('_value');
  if (!unit || isOfSize || check === 'min' || check === 'max') return `must be ${limit}`;
  return `must have ${limit} ${unit}${bound === 1 ? '' : 's'}`;
}

function wrongFormat(issue: object): string | undefined {
  const { format, validation, expected, type, code, rule, meta } = node(issue);
  const whole = code === 'divisor' && rule === 1 ? 'int' : undefined;
  const names = [
    format,
    validation,
    expected,
    type,
    code,
    whole,
    node(node(meta).jsonSchema).format,
  ];
  return FORMATS.find(([known]) => known.some((name) => names.includes(name)))?.[1];
}
