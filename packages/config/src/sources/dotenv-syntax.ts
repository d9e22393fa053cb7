// Values are read as the dotenv package reads them, and a test holds the two together. That package
// is not used here: it gives no line numbers, and passes over what it does not understand.

import type { SettingsIssue } from '../settings-error.js';
import { QUOTED_PARTS_DOUBT, WINDOWS_PATH } from './doubts.js';
import type { Origin } from './layer.js';

const ASSIGNMENT = /^(?:export\s+)?([\w.-]+)(?:\s*=|:\s)(.*)$/s;
const QUOTES = ['"', "'", '`'];
const ONLY_A_COMMENT = /^\s*(?:$|#|;\s*$)/;
/** `"a","b"` or `"a", b`: a shell drops all the quotes, dotenv at most two, and Docker none. */
const QUOTED_ITEM = /^(?:"[^"]*"|'[^']*'|`[^`]*`)\s*,/;

/** One `NAME=value` of a `.env` file. */
export interface Assignment {
  readonly name: string;
  /** The value without its quotes, and with no escape read. */
  readonly raw: string;
  readonly quote?: string;
  readonly doubt?: string;
  readonly origin: Origin;
}

interface QuotedValue extends Pick<Assignment, 'raw' | 'quote' | 'doubt'> {
  /** The index of the line on which it ends. */
  readonly lastLine: number;
}

export function parseDotenv(
  text: string,
  source: string,
): { assignments: Assignment[]; issues: SettingsIssue[] } {
  const assignments: Assignment[] = [];
  const issues: SettingsIssue[] = [];
  const lines = text.split('\n');

  for (let index = 0; index < lines.length; index++) {
    const origin = { source, line: index + 1 };
    const statement = (lines[index] ?? '').trimStart();
    if (/^(?:$|#|;|\/\/)/.test(statement)) continue;
    const [, name, afterName = ''] = ASSIGNMENT.exec(statement) ?? [];
    if (name === undefined) {
      issues.push({ ...origin, message: 'This is not NAME=value. Start a comment with #.' });
      continue;
    }

    const written = afterName.trimStart();
    if (QUOTES.includes(written.charAt(0))) {
      const closed = toClosingQuote(written, lines, index);
      if (!closed && isQuotedList(written)) {
        const message = 'Items of this list have quotes of their own. Write a,b or ["a","b"].';
        issues.push({ ...origin, message });
        continue;
      }
      const value = closed ?? withInnerQuotes(written, index) ?? withQuotedStart(written, index);
      if (!value) {
        // What follows may be the rest of a secret, so it is not read as further lines.
        const message = 'The value does not end at a closing quote. Check its quotes.';
        issues.push({ ...origin, message });
        break;
      }
      const { lastLine, ...read } = value;
      assignments.push({ name, ...read, origin });
      index = lastLine;
    } else if (/^#|^[^#]*[^\s#]#/.test(afterName)) {
      // dotenv ends the value at the #; a shell and Docker keep the rest.
      const message = 'A # may be a comment or part of the value. Quote the value.';
      issues.push({ ...origin, message });
    } else {
      assignments.push({ name, raw: written.replace(/#.*/s, '').trimEnd(), origin });
    }
  }
  return { assignments, issues };
}

/**
 * Reads to the first quote with no backslash before it. If that one does not end its line, the
 * value ends at the last escaped one that did, as `"logs\"` does.
 */
function toClosingQuote(written: string, lines: string[], first: number): QuotedValue | undefined {
  const quote = written.charAt(0);
  const read: string[] = [];
  let end: { line: number; column: number } | undefined;

  search: for (let line = 0; first + line < lines.length; line++) {
    const text = line === 0 ? written.slice(1) : (lines[first + line] ?? '');
    read.push(text);
    for (let at = text.indexOf(quote); at >= 0; at = text.indexOf(quote, at + 1)) {
      if (ONLY_A_COMMENT.test(text.slice(at + 1))) end = { line, column: at };
      const endsPath = line === 0 && at === text.length - 1 && WINDOWS_PATH.test(text);
      if (text[at - 1] !== '\\' || endsPath) break search;
    }
  }
  if (!end) return undefined;
  const raw = [...read.slice(0, end.line), read[end.line]?.slice(0, end.column)].join('\n');
  return { raw, quote, lastLine: first + end.line };
}

/** Reads `"{"a":1}"`: one line, from its first quote to its last. */
function withInnerQuotes(written: string, line: number): QuotedValue | undefined {
  const quote = written.charAt(0);
  const hash = written.includes('#') ? written.indexOf('#') : written.length;
  const [value, comment] = [written.slice(0, hash).trimEnd(), written.slice(hash)];
  if (value.length < 2 || !value.endsWith(quote)) return undefined;
  // dotenv would cut `"{"colour":"#fff"}"` short, and take `"1" B="2"` for one value.
  if (comment.includes(quote) || /["'`];?\s+\w+=["'`]/.test(value)) return undefined;
  const raw = value.slice(1, -1);
  const doubt = hasQuotedParts(raw, quote) ? QUOTED_PARTS_DOUBT : undefined;
  return { raw, quote, doubt, lastLine: line };
}

/** Tells `"a" "b"`, whose second quote closes, from `"say "hi""` and `'it's'`. */
function hasQuotedParts(inside: string, quote: string): boolean {
  const [first = '', ...others] = inside.split(quote);
  if (others.length % 2 === 1) return false;
  const [gap = ''] = others;
  const opens = /[\s[{(=:,\\]$/.test(first) || /^[\p{L}\p{N}]/u.test(gap);
  return !opens || /^[\s;|]+$/.test(gap);
}

function isQuotedList(written: string): boolean {
  const [start] = QUOTED_ITEM.exec(written) ?? [];
  // In `'the dogs', and more'` the second quote is an apostrophe, which leaves an odd number.
  const count = written.replace(/\s#.*/s, '').split(written.charAt(0)).length - 1;
  return start !== undefined && count % 2 === 0;
}

/** Reads `"Shop" <shop@example.test>`, in which the quotes are part of the value. */
function withQuotedStart(written: string, line: number): QuotedValue | undefined {
  const quote = written.charAt(0);
  const [value = ''] = written.split(/\s#/, 1);
  const [, , ...after] = value.split(quote);
  const rest = after.join(quote);
  if (after.length % 2 === 0 || value.includes('#')) return undefined;
  // A shell joins `"a"b` into one word. The others are a comment, or a second assignment.
  if (!/^[\s<]/.test(rest) || /^\s*(?:;|\/\/|\/\*|(?:export\s+)?\w+=)/.test(rest)) return undefined;
  // As in dotenv, `\n` is a line break in any value that starts with a double quote.
  return { raw: value.trimEnd(), quote: quote === '"' ? quote : undefined, lastLine: line };
}
