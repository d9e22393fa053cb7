import type { Shape } from '../schema/shape.js';
import type { SettingsIssue } from '../settings-error.js';
import type { Entry } from './entry.js';

const INDEX = /^(?:0|[1-9]\d{0,5})$/;

/** A place in the settings: what its schemas accept, and what the sources have given it. */
export interface Place {
  readonly parent?: Place;
  /** The last step of `path`. */
  readonly key: string;
  readonly path: readonly string[];
  /** The path for messages. A key that no schema declares may be a secret, so it is `*` here. */
  readonly shown: readonly string[];
  /** Whether `key` is a schema's own word, or an index. */
  readonly isDeclared: boolean;
  /** Whether `key` is an index of a list. */
  readonly isItem: boolean;
  readonly shape: Shape;
  readonly entry: Entry | undefined;
}

export function topPlace(shape: Shape, entry: Entry | undefined): Place {
  return { key: '', path: [], shown: [], isDeclared: true, isItem: false, shape, entry };
}

export function inside(parent: Place, key: string): Place {
  const isItem = holdsList(parent) && INDEX.test(key);
  const isDeclared = isItem || parent.shape.names.has(key);
  return {
    parent,
    key,
    path: [...parent.path, key],
    shown: [...parent.shown, isDeclared ? key : '*'],
    isDeclared,
    isItem,
    shape: parent.shape.child(key),
    entry: parent.entry?.children.get(key),
  };
}

export function placeAt(start: Place, path: readonly string[]): Place {
  return path.reduce(inside, start);
}

/** Whether a list is here, or is the only collection that can be. */
export function holdsList({ entry, shape }: Place): boolean {
  if (entry && entry.kind !== 'scalar') return entry.kind === 'list';
  return shape.takes('array') && !shape.takes('object');
}

export function labelOf({ shown }: Place): string {
  return shown.join('.') || 'settings';
}

export function issueAt(place: Place, message: string): SettingsIssue {
  return { key: labelOf(place), ...place.entry?.origin, message };
}
