import type { Shape } from '../schema/shape.js';

/** The declared key that a key in a file means, if there is exactly one. */
function declaredName(key: string, shape: Shape): string | undefined {
  if (shape.names.has(key)) return key;
  // `_port` is how people comment a key out in JSON.
  if (key.startsWith('_')) return undefined;
  const dots = (name: string): number => name.split('.').length;
  const alike = shape.index.alike(key).filter((it) => dots(it) === dots(key) && shape.respells(it));
  return alike.length === 1 ? alike[0] : undefined;
}

/** The path that a key in a file stands for: `Server.Port` can be `server` and `port`. */
export function pathOfKey(key: string, shape: Shape): string[] {
  const whole = declaredName(key, shape);
  if (whole !== undefined) return [whole];
  const dot = key.indexOf('.');
  const head = dot < 0 ? undefined : declaredName(key.slice(0, dot), shape);
  if (head === undefined || !shape.respells(head) || !shape.child(head).takes('object'))
    return [key];
  return [head, ...pathOfKey(key.slice(dot + 1), shape.child(head))];
}

/** The key for words of a variable's name that match none: `NEW_CART` gives `newCart`. */
export function camelCase(words: string): string {
  if (/[a-z]/.test(words)) return words;
  return words.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** `APP` and `APP_` are the same prefix. */
export function withSeparator(prefix: string): string {
  return prefix === '' || prefix.endsWith('_') ? prefix : `${prefix}_`;
}

/** The usual name of the variable for a path, in which `*` stands for any key. */
export function variableFor(path: readonly string[], prefix: string): string {
  const words = path.join(path.includes('*') ? '__' : '_').replace(/([a-z\d])([A-Z])/g, '$1_$2');
  return withSeparator(prefix) + words.replace(/[^\w*]/g, '_').toUpperCase();
}
