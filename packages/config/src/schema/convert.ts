import { isRecord, TextError } from '@heddle/text';
import { parseJson } from '@heddle/text/json';
import type { Shape } from './shape.js';

const BOOLEANS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

const WHOLE_NUMBER = /^(?:[-+]?\d+|0x[\da-f]+)$/;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/;
// A time must have its zone, or it would mean another moment on each machine.
const DATE = /^(\d{4}-\d\d-\d\d)(?:[t ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(z|[-+]\d\d:?\d\d))?$/;

/** Reads text as one of the scalars that `shape` names. What cannot be read so stays text. */
export function toScalar(text: string, shape: Shape): unknown {
  if (shape.choices.has(text)) return text;
  const word = text.trim().toLowerCase();
  const alike = [...shape.choices].filter(
    (choice) => typeof choice === 'string' && choice.toLowerCase() === word,
  );
  if (alike.length === 1) return alike[0];

  const isWhole = WHOLE_NUMBER.test(word);
  const number = isWhole || DECIMAL.test(word) ? Number(word) : NaN;
  const isExact = isWhole ? Number.isSafeInteger(number) : Number.isFinite(number);
  if (shape.takes('number') && isExact) return number;
  if (shape.takes('bigint') && isWhole) return BigInt(word);
  if (shape.takes('boolean') && BOOLEANS.has(word)) return BOOLEANS.get(word);
  if (shape.takes('null') && word === 'null') return null;
  return (shape.takes('date') ? toDate(word) : undefined) ?? text;
}

function toDate(word: string): Date | undefined {
  const [, day, time = '00:00', zone = 'z'] = DATE.exec(word) ?? [];
  if (day === undefined) return undefined;
  const date = new Date(`${day}T${time}${zone.toUpperCase()}`);
  // `Date` would turn 30 February into a day in March.
  return !Number.isNaN(date.getTime()) && new Date(day).toJSON().startsWith(day) ? date : undefined;
}

/** Reads text as the list or object that `shape` names: JSON, or items between commas. */
export function toCollection(text: string, shape: Shape): unknown {
  if (shape.choices.has(text)) return text;
  if (isJson(text)) {
    const value = jsonOrText(text);
    return shape.takes(isRecord(value) ? 'object' : 'array') ? value : text;
  }
  if (!shape.takes('array') || toScalar(text, shape) !== text) return text;
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

export function isJson(text: string): boolean {
  return /^\s*[[{]/.test(text);
}

function jsonOrText(text: string): unknown {
  try {
    return parseJson(text, '').value;
  } catch (error) {
    if (error instanceof TextError) return text;
    throw error;
  }
}
