// A validator's message can quote the value, whole or in part, changed or not, so no filter could
// make it safe. These messages are made of fixed words and of what the schema declares.

import { isRecord } from '@heddle/text';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { node, type ValueType } from './parts.js';
import type { Shape } from './shape.js';

const TYPE_NAMES: Record<ValueType, string> = {
  string: 'text',
  number: 'a number',
  bigint: 'a whole number',
  boolean: 'true or false',
  null: 'null',
  array: 'a list',
  object: 'an object',
  unknown: 'anything',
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

export const NOT_A_KEY = 'is not a known setting. Remove it, or check its spelling.';

/** Says why `value`, a part of the setting's whole `input`, was refused. */
export function explain(
  issue: StandardSchemaV1.Issue,
  value: unknown,
  shape: Shape,
  input: unknown,
): string {
  const { code, expected } = node(issue);
  if (code === 'undeclared' || (expected === 'never' && shape.types.size === 0)) return NOT_A_KEY;
  const words = wrongType(value, shape) ?? outOfRange(issue, value, input) ?? wrongFormat(issue);
  return `${words ?? 'fails a check of its schema'}.`;
}

/** The keys of `value` that zod reports together, as one issue of their object. */
export function unknownKeys(issue: StandardSchemaV1.Issue, value: unknown): string[] {
  const { code, keys } = node(issue);
  if (code !== 'unrecognized_keys' || !Array.isArray(keys) || !isRecord(value)) return [];
  const reported = new Set(keys);
  return Object.keys(value).filter((key) => reported.has(key));
}

function wrongType(value: unknown, { types, choices }: Shape): string | undefined {
  const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  if (types.has('unknown') || types.has(type as ValueType) || choices.includes(value)) return;
  const wanted = [
    ...choices.map((choice) => (typeof choice === 'string' ? `"${choice}"` : String(choice))),
    ...[...types].map((name) => TYPE_NAMES[name]),
  ];
  if (wanted.length === 0) return;
  const needsQuotes = types.has('string') && (type === 'number' || type === 'boolean');
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(wanted);
  return `must be ${list}${needsQuotes ? '. Put it in quotes' : ''}`;
}

function outOfRange(issue: object, value: unknown, input: unknown): string | undefined {
  const { code, type, minimum, maximum, requirement, rule, inclusive, exclusive } = node(issue);
  const check = String(code ?? type);
  const isLower = LOWER.includes(check);
  if (!isLower && !UPPER.includes(check)) return;

  const unit = typeof value === 'string' ? 'character' : Array.isArray(value) ? 'item' : undefined;
  const bound = (isLower ? minimum : maximum) ?? requirement ?? rule;
  // A custom check can take its bound from a neighbouring setting.
  if (typeof bound !== 'number' || holds(input, bound)) {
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

function holds(value: unknown, number: number): boolean {
  if (!isRecord(value) && !Array.isArray(value)) return value === number || value === `${number}`;
  return Object.values(value).some((inner) => holds(inner, number));
}
