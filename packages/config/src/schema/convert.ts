import { isRecord, TextError } from '@heddle/text';
import { parseJson } from '@heddle/text/json';
import type { Shape } from './shape.js';

const BOOLEANS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

/** Gives a scalar the type that the schema wants. What it accepts, or cannot be converted, stays. */
export function toScalar(value: unknown, shape: Shape): unknown {
  if (typeof value === 'string') return textToScalar(value, shape);
  // JSON and YAML have no way to write a bigint.
  const wantsBigint = shape.takes('bigint') && !shape.takes('number');
  return wantsBigint && Number.isSafeInteger(value) ? BigInt(value as number) : value;
}

function textToScalar(text: string, shape: Shape): unknown {
  if (!isConvertible(text, shape)) return text;
  const word = text.trim().toLowerCase();
  const alike = shape.choices.filter(
    (choice) => typeof choice === 'string' && choice.toLowerCase() === word,
  );
  if (alike.length === 1) return alike[0];
  const isWhole = /^[-+]?\d+$/.test(word);
  const isExact = isWhole
    ? Number.isSafeInteger(Number(word))
    : /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/.test(word);
  if (shape.takes('number') && isExact) return Number(word);
  if (shape.takes('bigint') && isWhole) return BigInt(word);
  if (shape.takes('boolean') && BOOLEANS.has(word)) return BOOLEANS.get(word);
  if (shape.takes('null') && word === 'null') return null;
  return text;
}

/** Reads text as the list or object that the schema wants: JSON, or items between commas. */
export function toCollection(text: string, shape: Shape): unknown {
  if (!isConvertible(text, shape)) return text;
  if (/^\s*[[{]/.test(text)) {
    const value = jsonOrText(text);
    return shape.takes(isRecord(value) ? 'object' : 'array') ? value : text;
  }
  if (!shape.takes('array') || toScalar(text, shape) !== text) return text;
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

/** Whether a value only looks set: `PORT=`, or a YAML section with every line commented out. */
export function isBlank(value: unknown, shape: Shape): boolean {
  if (value === null) return shape.isSection;
  if (value === '') return isConvertible(value, shape) && !shape.takes('array');
  return value === undefined;
}

function isConvertible(text: string, shape: Shape): boolean {
  return shape.refusesText && !shape.choices.includes(text);
}

function jsonOrText(text: string): unknown {
  try {
    return parseJson(text, '').value;
  } catch (error) {
    if (error instanceof TextError) return text;
    throw error;
  }
}
