import { isRecord, MAX_DEPTH } from '@heddle/text';
import { isBlank, toCollection } from '../schema/convert.js';
import { Shape } from '../schema/shape.js';
import type { Definition } from '../setting.js';
import { SettingsError, type SettingsIssue } from '../settings-error.js';
import type { Origin, TreeLayer, Variable, VariableLayer } from '../sources/layer.js';
import type { Reader } from '../sources/source.js';
import { nest, overlay, type Entry } from './entry.js';
import { pathOfKey, pathsOfVariable, withSeparator } from './names.js';

type Locate = TreeLayer['originOf'];

/** Reads the sources and lays each over those before it. */
export class MergedSources {
  /** Absent until some source gives something. */
  root: Entry | undefined;
  /** The faults of the sources themselves. */
  readonly issues: SettingsIssue[] = [];
  /** Whether every source was read in full, so that a setting which is absent is really missing. */
  isComplete = true;
  readonly #shape: Shape;

  constructor(
    private readonly definitions: readonly Definition[],
    readonly readers: readonly Reader[],
  ) {
    this.#shape = Shape.around(definitions);
    for (const reader of readers) {
      try {
        const layer = reader.read();
        if ('values' in layer) this.#add([], layer.values, (path) => layer.originOf(path));
        else this.#addVariables(layer);
      } catch (error) {
        if (!(error instanceof SettingsError)) throw error;
        this.#unreadable(error.issues);
      }
    }
  }

  #unreadable(issues: readonly SettingsIssue[]): void {
    for (const issue of issues) this.issues.push(issue);
    if (issues.length > 0) this.isComplete = false;
  }

  #add(path: readonly string[], value: unknown, locate: Locate): void {
    const shape = this.#shapeAt(path);
    if (isBlank(value, shape) || path.includes('__proto__')) return;
    if (path.length > MAX_DEPTH) throw tooDeep(locate([]));
    this.root = overlay(this.root, nest(path, this.#entry(value, shape, [], locate)));
  }

  #addVariables({ variables, prefix, issues }: VariableLayer): void {
    this.#unreadable(issues);
    const start = withSeparator(prefix).toUpperCase();
    // A later line of a .env file replaces an earlier one of the same name.
    const byName = new Map(variables.map((variable) => [variable.name, variable]));
    const byPath = new Map<string, { path: readonly string[]; variable: Variable }>();

    for (const variable of byName.values()) {
      if (!variable.name.toUpperCase().startsWith(start)) continue;
      const name = variable.name.slice(start.length);
      for (const path of pathsOfVariable(name, this.#shape, this.root)) {
        const shape = this.#shapeAt(path);
        if (isBlank(variable.text, shape)) continue;
        // The shell's USER is not meant for the section `user`.
        if (shape.isSection && !variable.text.trimStart().startsWith('{')) continue;
        const key = path.join('.');
        const rival = byPath.get(key)?.variable;
        if (rival && rival.text !== variable.text) {
          const message = `is set by both ${rival.name} and ${variable.name}. Keep one.`;
          this.issues.push({ key, ...variable.origin, message });
        }
        byPath.set(key, { path, variable });
      }
    }
    for (const { path, env } of this.definitions) {
      const variable = env === undefined ? undefined : byName.get(env);
      // The variable with the prefix is the more particular of the two.
      if (variable && !byPath.has(path.join('.'))) byPath.set(path.join('.'), { path, variable });
    }
    const outerFirst = [...byPath.values()].sort((a, b) => a.path.length - b.path.length);
    for (const { path, variable } of outerFirst)
      this.#add(path, variable.text, () => variable.origin);
  }

  /** `written` is the path as the source spells it. */
  #entry(given: unknown, shape: Shape, written: readonly string[], locate: Locate): Entry {
    const origin = locate(written);
    const value = typeof given === 'string' ? toCollection(given, shape) : given;
    if (!Array.isArray(value) && !isRecord(value)) return { origin, kind: 'scalar', value };
    if (written.length >= MAX_DEPTH) throw tooDeep(origin);

    const children = new Map<string, Entry>();
    if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) {
        const key = String(index);
        children.set(key, this.#entry(item, shape.child(key), [...written, key], locate));
      }
      return { origin, kind: 'list', children };
    }

    const object: Entry = { origin, kind: 'object', children };
    for (const [key, inner] of Object.entries(value)) {
      const path = pathOfKey(key, shape);
      const innerShape = path.reduce((outer, name) => outer.child(name), shape);
      // A validator that copies keys by assignment would turn `__proto__` into a prototype.
      if (path.includes('__proto__') || isBlank(inner, innerShape)) continue;
      const entry = nest(path, this.#entry(inner, innerShape, [...written, key], locate));
      if (collides(object, entry)) {
        const message = 'is set twice, in different spellings. Keep one.';
        this.issues.push({ key: [...written, key].join('.'), ...entry.origin, message });
      }
      overlay(object, entry);
    }
    return object;
  }

  #shapeAt(path: readonly string[]): Shape {
    return path.reduce((shape, name) => shape.child(name), this.#shape);
  }
}

/** Whether laying `over` on `under` would replace a value. */
function collides(under: Entry | undefined, over: Entry): boolean {
  if (!under) return false;
  if (under.kind !== 'object' || over.kind !== 'object') return true;
  return [...(over.children ?? [])].some(([name, child]) =>
    collides(under.children?.get(name), child),
  );
}

function tooDeep(origin: Origin): SettingsError {
  const message = `Nesting is over the limit of ${MAX_DEPTH}, or an object holds itself.`;
  return new SettingsError([{ ...origin, message }]);
}
