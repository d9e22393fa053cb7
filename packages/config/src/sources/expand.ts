import { MAX_DEPTH } from '@heddle/text';
import { WINDOWS_PATH } from './doubts.js';

const MAX_ADDED_CHARACTERS = 5 * 1024 * 1024;
const AS_TEXT = 'If it is meant as text, put the value in single quotes.';

/** Why a value cannot be expanded. The message follows the value's name to make a sentence. */
export class ExpansionFault extends Error {}

export type Lookup = (name: string) => string | undefined;

export function inEnvironment(name: string): string | undefined {
  return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}

/** Fills in `${NAME}` and `${NAME:-default}` for one file, within limits for the file as a whole. */
export class Expander {
  #addedCharacters = 0;
  #depth = 0;

  /** `lookup` may itself call this, for a name whose own value has references. */
  expand(text: string, lookup: Lookup): string {
    if (!text.includes('${')) return text;
    if (this.#depth === MAX_DEPTH) {
      throw new ExpansionFault(`has references over ${MAX_DEPTH} deep. Use fewer.`);
    }
    this.#depth++;
    try {
      return this.#replaceAll(text, lookup);
    } finally {
      this.#depth--;
    }
  }

  #replaceAll(text: string, lookup: Lookup): string {
    // In `C:\apps\${NAME}` the backslash belongs to the path. Elsewhere it keeps `${` as text.
    const hasEscapes = !WINDOWS_PATH.test(text);
    let result = '';
    let done = 0;
    for (let at = text.indexOf('${'); at >= 0; at = text.indexOf('${', done)) {
      if (hasEscapes && text[at - 1] === '\\') {
        result += `${text.slice(done, at - 1)}\${`;
        done = at + 2;
      } else {
        const end = closingBrace(text, at + 2);
        result += text.slice(done, at) + this.#valueOf(text.slice(at + 2, end), lookup);
        done = end + 1;
      }
    }
    return result + text.slice(done);
  }

  #valueOf(reference: string, lookup: Lookup): string {
    const [, name, operator, fallback = ''] =
      /^([a-z_][\w.]*)(?:(:?-)(.*))?$/is.exec(reference) ?? [];
    if (name === undefined) {
      throw new ExpansionFault(`has a \${…} that is not \${NAME} or \${NAME:-default}. ${AS_TEXT}`);
    }
    const value = lookup(name);
    // As in a shell, `:-` also replaces an empty value, and `-` only an unset one.
    if (operator && (value === undefined || (value === '' && operator === ':-'))) {
      return this.expand(fallback, lookup);
    }
    if (value === undefined) {
      // Variables have names in capitals. Anything else may be a piece of a password.
      const shown = /^[A-Z][A-Z\d_]*$/.test(name) ? name : '…';
      throw new ExpansionFault(
        `uses \${${shown}}, which is not set. Set it, or write \${${shown}:-default}. ${AS_TEXT}`,
      );
    }
    this.#addedCharacters += value.length;
    if (this.#addedCharacters > MAX_ADDED_CHARACTERS) {
      throw new ExpansionFault("takes the file's references over 5 MB. Use fewer.");
    }
    return value;
  }
}

function closingBrace(text: string, start: number): number {
  for (let at = start, open = 1; at < text.length; at++) {
    if (text[at] === '{') open++;
    else if (text[at] === '}' && --open === 0) return at;
  }
  throw new ExpansionFault(`has a \${ with no closing brace. ${AS_TEXT}`);
}
