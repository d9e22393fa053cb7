import { parse } from 'dotenv';
import type { SettingsIssue } from '../settings-error.js';
import type { Variable } from './layer.js';

const ASSIGNMENT = /^(?:export\s+)?([\w.-]+)(?:\s*=|:\s)(.*)$/s;
const QUOTES = ['"', "'", '`'];

/**
 * Reads a `.env` file. dotenv reads each value, but it gives no line numbers and passes over what
 * it does not understand, so the file is cut into assignments here.
 */
export function parseDotenv(
  text: string,
  source: string,
): { variables: Variable[]; issues: SettingsIssue[] } {
  const variables: Variable[] = [];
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

    let written = afterName.trimStart();
    const quote = QUOTES.find((mark) => written.startsWith(mark));
    if (quote) {
      let tail = afterQuote(written.slice(1), quote);
      while (tail === undefined && ++index < lines.length) {
        written += `\n${lines[index]}`;
        tail = afterQuote(lines[index] ?? '', quote);
      }
      if (tail === undefined || !/^\s*(?:$|#|;\s*$)/.test(tail)) {
        // What follows may be the rest of a secret, so it is not read as further lines.
        const message = 'The value does not end at a closing quote. Check its quotes.';
        issues.push({ ...origin, message });
        break;
      }
      written = written.slice(0, written.length - tail.length);
    } else if (/^[^\s#]*#/.test(afterName) || /^[^#]*[^\s#]#/.test(afterName)) {
      // dotenv ends the value at the #; a shell and Docker keep the rest.
      const message = 'A # may be a comment or part of the value. Quote the value.';
      issues.push({ ...origin, message });
      continue;
    }
    variables.push({ name, text: parse(`value=${written}`, { fast: true }).value ?? '', origin });
  }
  return { variables, issues };
}

/** What follows the closing quote, if this line has it. */
function afterQuote(line: string, quote: string): string | undefined {
  for (let at = line.indexOf(quote); at >= 0; at = line.indexOf(quote, at + 1)) {
    // A Windows path can end in a backslash, so a quote that ends the line always closes.
    if (line[at - 1] !== '\\' || at === line.length - 1) return line.slice(at + 1);
  }
  return undefined;
}
