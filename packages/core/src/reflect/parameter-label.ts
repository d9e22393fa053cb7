import { className } from './metadata.js';

const CONSTRUCTOR = /(?<![.\w$])constructor\s*\(/;

/** A constructor parameter as a message names it: `parameter 2 (logger) of Report`. */
export function parameterLabel(Class: object, index: number): string {
  const name = parameterName(Function.prototype.toString.call(Class), index);
  return `parameter ${index + 1}${name ? ` (${name})` : ''} of ${className(Class)}`;
}

/** Metadata holds no names, so this reads one from the source where no doubt is possible. */
function parameterName(source: string, index: number): string | undefined {
  const [, parameters, another] = source.split(CONSTRUCTOR);
  if (parameters === undefined || another !== undefined) return undefined;
  // Up to the first bracket, quote or comment, every comma ends a parameter.
  const [plain = ''] = parameters.split(/[()[{'"`/]/, 1);
  return plain.split(',')[index]?.match(/^[\s.]*([\p{ID_Continue}$]+)/u)?.[1];
}
