import { MAX_DEPTH } from '@heddle/text';
import { WINDOWS_PATH } from './doubts.js';

const MAX_ADDED_CHARACTERS = 5 * 1024 * 1024;
// It has a letter, as shells set `_` by themselves.
const BARE_NAME = /_*[a-z]\w*/iy;
/** The start of what bcrypt, Argon2 and their kin write, with a `$` before each field. */
const PASSWORD_HASH = /^\$(?:\d[a-z]?|y|apr1|argon2[a-z]+|scrypt|pbkdf2[\w-]*)\$/;

/** Why a value cannot be expanded. The message follows the value's name to make a sentence. */
export class ExpansionFault extends Error {}

/** What expanding a value depends on, besides its text. */
export interface Surroundings {
  readonly lookUp: (name: string) => string | undefined;
  /** How to keep a reference as text in this value: the end of "If it is meant as text, …". */
  readonly howToKeep: string;
  /** Present where `$NAME` is a reference too. One that is not set stays: it may be a password. */
  readonly onUnsetBareName?: () => void;
}

export function inEnvironment(name: string): string | undefined {
  return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}

/** Fills in the references of one file, within limits for the file as a whole. */
export class Expander {
  #addedCharacters = 0;
  #depth = 0;

  /** `lookUp` may itself call this, for a name whose own value has references. */
  expand(text: string, surroundings: Surroundings): string {
    if (!text.includes('$')) return text;
    if (this.#depth === MAX_DEPTH) {
      throw new ExpansionFault(`has references over ${MAX_DEPTH} deep. Use fewer.`);
    }
    this.#depth++;
    try {
      return this.#replaceAll(text, surroundings);
    } finally {
      this.#depth--;
    }
  }

  #replaceAll(text: string, surroundings: Surroundings): string {
    const start = surroundings.onUnsetBareName && !PASSWORD_HASH.test(text) ? '$' : '${';
    // In `C:\apps\${NAME}` the backslash belongs to the path. Elsewhere it keeps the `$` as text.
    const hasEscapes = !WINDOWS_PATH.test(text);
    let result = '';
    let done = 0;
    for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, done)) {
      if (hasEscapes && text[at - 1] === '\\') {
        result += `${text.slice(done, at - 1)}$`;
        done = at + 1;
      } else {
        const [value, end] =
          text[at + 1] === '{'
            ? this.#braced(text, at, surroundings)
            : this.#bare(text, at, surroundings);
        result += text.slice(done, at) + value;
        done = end;
      }
    }
    return result + text.slice(done);
  }

  /** Reads `${NAME}` or `${NAME:-default}`, whose `$` is at `at`. */
  #braced(text: string, at: number, surroundings: Surroundings): [value: string, end: number] {
    const fault = (message: string): ExpansionFault =>
      new ExpansionFault(`${message} If it is meant as text, ${surroundings.howToKeep}.`);
    const close = closingBrace(text, at + 2);
    if (close === undefined) throw fault('has a ${ with no closing brace.');
    const [, name, operator, fallback = ''] =
      /^([a-z_][\w.]*)(?:(:?-)(.*))?$/is.exec(text.slice(at + 2, close)) ?? [];
    if (name === undefined) throw fault('has a ${…} that is not ${NAME} or ${NAME:-default}.');

    const value = surroundings.lookUp(name);
    // As in a shell, `:-` also replaces an empty value, and `-` only an unset one.
    if (operator && (value === undefined || (value === '' && operator === ':-'))) {
      return [this.expand(fallback, surroundings), close + 1];
    }
    if (value === undefined) {
      // Variables have names in capitals. Anything else may be a piece of a password.
      const shown = /^[A-Z][A-Z\d_]*$/.test(name) ? name : '…';
      throw fault(`uses \${${shown}}, which is not set. Set it, or write \${${shown}:-default}.`);
    }
    return [this.#counted(value), close + 1];
  }

  /** Reads `$NAME`, or else keeps the `$` as text. */
  #bare(text: string, at: number, surroundings: Surroundings): [value: string, end: number] {
    BARE_NAME.lastIndex = at + 1;
    const [name] = BARE_NAME.exec(text) ?? [];
    if (name === undefined) return ['$', at + 1];
    const value = surroundings.lookUp(name);
    if (value !== undefined) return [this.#counted(value), at + 1 + name.length];
    // `pa$$word` was not meant as a reference.
    if (text[at - 1] !== '$') surroundings.onUnsetBareName?.();
    return ['$', at + 1];
  }

  #counted(value: string): string {
    this.#addedCharacters += value.length;
    if (this.#addedCharacters > MAX_ADDED_CHARACTERS) {
      throw new ExpansionFault("takes the file's references over 5 MB. Use fewer.");
    }
    return value;
  }
}

function closingBrace(text: string, start: number): number | undefined {
  for (let at = start, open = 1; at < text.length; at++) {
    if (text[at] === '{') open++;
    else if (text[at] === '}' && --open === 0) return at;
  }
  return undefined;
}
