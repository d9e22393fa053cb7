import type { Shape } from '../schema/shape.js';
import type { Entry } from './entry.js';

/** One spelling for `poolSize`, `PoolSize`, `pool_size` and `POOL-SIZE`. */
function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** The declared key that a key in a file means, if there is exactly one. */
function declaredName(key: string, { names }: Shape): string | undefined {
  if (names.has(key)) return key;
  // `_port` is how people comment a key out in JSON.
  if (key.startsWith('_')) return undefined;
  const alike = [...names].filter((name) => fold(name) === fold(key));
  return alike.length === 1 ? alike[0] : undefined;
}

/** The path that a key in a file stands for: `Server.Port` can be `server` and `port`. */
export function pathOfKey(key: string, shape: Shape): string[] {
  const whole = declaredName(key, shape);
  if (whole !== undefined) return [whole];
  const dot = key.indexOf('.');
  const head = dot < 0 ? undefined : declaredName(key.slice(0, dot), shape);
  if (head === undefined || !shape.child(head).takes('object')) return [key];
  return [head, ...pathOfKey(key.slice(dot + 1), shape.child(head))];
}

/**
 * The paths that a variable sets. Its words are matched to the keys that the schemas declare or
 * that earlier layers hold, so `DB_POOL_SIZE` finds `db.poolSize`. A key that is neither needs `__`.
 */
export function pathsOfVariable(name: string, shape: Shape, entry: Entry | undefined): string[][] {
  const present = entry?.kind === 'object' ? (entry.children?.keys() ?? []) : [];
  return [...new Set([...shape.names, ...present])].flatMap((key) => {
    const rest = afterKey(name, key);
    if (rest === undefined) return [];
    if (rest === '') return [[key]];

    const inner = shape.child(key);
    const tails = pathsOfVariable(rest.replace(/^[_.-]+/, ''), inner, entry?.children?.get(key));
    if (
      tails.length === 0 &&
      /^__[^_]/.test(rest) &&
      (inner.takes('object') || inner.takes('unknown'))
    ) {
      tails.push(rest.slice(2).split('__').map(camelCase));
    }
    return tails.map((tail) => [key, ...tail]);
  });
}

/** What is left of a variable's name after `key`, if the name starts with it as whole words. */
function afterKey(name: string, key: string): string | undefined {
  const letters = fold(key).replaceAll('.', '');
  let at = 0;
  for (const letter of letters) {
    if (at > 0 && /[_.-]/.test(name.charAt(at))) at++;
    if (name.charAt(at++).toLowerCase() !== letter) return undefined;
  }
  const rest = name.slice(at);
  return at > 0 && /^(?:$|[_.-])/.test(rest) ? rest : undefined;
}

function camelCase(words: string): string {
  if (/[a-z]/.test(words)) return words;
  return words.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** `APP` and `APP_` are the same prefix. */
export function withSeparator(prefix: string): string {
  return prefix === '' || prefix.endsWith('_') ? prefix : `${prefix}_`;
}

/** The usual name of the variable for a path. */
export function variableFor(path: readonly string[], prefix: string): string {
  const words = path.join('_').replace(/([a-z\d])([A-Z])/g, '$1_$2');
  return withSeparator(prefix) + words.replace(/\W/g, '_').toUpperCase();
}
