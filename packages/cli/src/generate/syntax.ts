// The only two ways for manifest text to enter generated code: as a checked identifier, or as a
// string literal.

import { escapeInvisible } from './manifest.js';

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined
  var void while with yield`.split(/\s+/),
);

/** Whether `text` can name a binding in a module. */
export function isIdentifier(text: string): boolean {
  return (
    /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text) &&
    !/\p{Cf}/u.test(text) &&
    !RESERVED.has(text)
  );
}

/** A string literal on one line, whatever `text` holds. */
export function literal(text: string): string {
  return `'${escapeInvisible(text.replace(/['\\]/g, '\\$&'))}'`;
}
