import { NameIndex } from '../../schema/name-index.js';
import type { Definition } from '../../setting.js';
import type { Variable, VariableLayer } from '../../sources/layer.js';
import { isSystemVariable } from '../../sources/system-variables.js';
import { isBlank, type Findings } from '../entry-builder.js';
import { variableFor, withSeparator } from '../names.js';
import { holdsList, labelOf, placeAt, type Place } from '../place.js';
import { Matcher } from './match.js';

// Among all the variables of a machine, a short name is often one letter from a setting's by chance.
const SHORTEST_UNPREFIXED_MISS = 6;

/** A variable, and the place that it sets. */
export interface Assignment {
  readonly variable: Variable;
  readonly place: Place;
}

/**
 * Decides what each variable sets. With a prefix, a variable is surely meant for the app, so one
 * that points into a setting and sets nothing is refused or warned of. Without, most are not.
 */
export function assignmentsOf(
  layer: VariableLayer,
  top: Place,
  definitions: readonly Definition[],
  findings: Findings,
): Assignment[] {
  return new Assigner(layer, top, definitions, findings).assignAll();
}

class Assigner {
  readonly #matcher: Matcher;
  readonly #prefix: string;
  readonly #byName: Map<string, Variable>;
  /** The names that settings give as their `env`. */
  readonly #ownNames: NameIndex;
  readonly #byPath = new Map<string, Assignment>();

  constructor(
    private readonly layer: VariableLayer,
    private readonly top: Place,
    private readonly definitions: readonly Definition[],
    private readonly findings: Findings,
  ) {
    this.#matcher = new Matcher(top);
    this.#prefix = withSeparator(layer.prefix);
    // A later line of a .env file replaces an earlier one of the same name.
    this.#byName = new Map(layer.variables.map((variable) => [variable.name, variable]));
    this.#ownNames = new NameIndex(definitions.flatMap(({ env }) => env ?? []));
  }

  assignAll(): Assignment[] {
    for (const variable of this.#byName.values()) {
      const hasPrefix = variable.name.toUpperCase().startsWith(this.#prefix.toUpperCase());
      if (!(hasPrefix && this.#assignByName(variable))) this.#warnIfNearOwnName(variable);
    }
    for (const { path, env } of this.definitions) {
      const variable = env === undefined ? undefined : this.#byName.get(env);
      // The variable with the prefix is the more particular of the two.
      if (!variable || this.#byPath.get(JSON.stringify(path))?.variable.text) continue;
      if (variable.text !== '' || !this.#byPath.has(JSON.stringify(path))) {
        this.#byPath.set(JSON.stringify(path), { variable, place: placeAt(this.top, path) });
      }
    }
    return [...this.#byPath.values()];
  }

  /** Tells whether the variable was dealt with: applied, refused, or warned of. */
  #assignByName(variable: Variable): boolean {
    const name = variable.name.slice(this.#prefix.length);
    const places = this.#matcher.exact(name);
    if (this.#isSystems(variable)) {
      for (const place of places) this.#assignFromSystem(variable, place);
      return true;
    }
    if (places.length > 0) {
      const fitting = places.filter((place) => fitsText(variable, place));
      for (const place of fitting) this.#assignChecked(variable, place, name);
      if (fitting.length === 0) this.#reportSection(variable, places[0] as Place);
      return true;
    }
    if (this.#isOwnName(variable)) return true;

    const isNearMiss = this.#warnIfNearMiss(variable, name);
    if (this.#prefix === '' || variable.text === '') return isNearMiss;
    const [guess, rival] = this.#matcher.guessed(name).filter((it) => fitsText(variable, it));
    if (rival)
      this.#refuse(variable, 'can be split into keys in several ways. Put __ between keys.');
    else if (guess) this.#assign(variable, guess);
    else if (!isNearMiss) return this.#reportStray(variable, name);
    return true;
  }

  /** The shell's `USER` is not meant to replace the `user` of a file. */
  #assignFromSystem(variable: Variable, place: Place): void {
    if (place.entry || !fitsText(variable, place) || this.#isOwnName(variable)) return;
    // A schema with the key `HOME` does mean that variable.
    const doubt = `is set by the system's own ${variable.name}. If that is meant, give the setting { env: '${variable.name}' }; if not, give fromEnv a prefix.`;
    this.#assign(place.key === variable.name ? variable : { ...variable, doubt }, place);
  }

  /** `__` can make a key where the schema will drop or refuse it. */
  #assignChecked(variable: Variable, place: Place, name: string): void {
    let added: Place | undefined;
    for (let at = place; at.parent; at = at.parent) {
      if (!at.isDeclared && !at.entry && (!added || !at.parent.shape.isOpen)) added = at;
    }
    const owner = added?.parent;
    if (owner?.shape.isStrict && !owner.shape.isOpaque) {
      if (variable.text !== '') this.#refuse(variable, this.#noSuchKey(owner, name));
      return;
    }
    this.#assign(variable, place);
    if (!owner || this.#warnIfNearMiss(variable, name)) return;
    const { shape } = owner;
    if (shape.isInSetting && shape.takes('object') && !shape.isOpen) {
      this.#warn(variable, this.#noSuchKey(owner, name));
    }
  }

  #assign(variable: Variable, place: Place): void {
    if (isBlank(variable.text, variable, place.shape)) return;
    const id = JSON.stringify(place.path);
    const rival = this.#byPath.get(id)?.variable;
    if (rival && rival.text !== variable.text) {
      const message = `is set by both ${rival.name} and ${variable.name}. Keep one.`;
      this.findings.issues.push({ key: labelOf(place), ...variable.origin, message });
    }
    // The name spells the keys, and one that no schema declares may be a secret.
    const hidesKey = this.layer.isEnvironment && place.shown.includes('*');
    const origin = hidesKey
      ? { source: `variable ${variableFor(place.shown, this.#prefix)}` }
      : variable.origin;
    this.#byPath.set(id, { variable: { ...variable, origin }, place });
  }

  #reportSection(variable: Variable, place: Place): void {
    if (this.#isOwnName(variable)) return;
    const [key = '*'] = place.shape.names;
    const example = variableFor([...place.shown, key], this.#prefix);
    const message = `cannot set ${labelOf(place)}, which has keys. Set each one, as with ${example}, or give them as JSON.`;
    if (this.#prefix === '') this.#warn(variable, message);
    else this.#refuse(variable, message);
  }

  /** For a variable with the prefix that leads nowhere. Tells whether it points into a setting. */
  #reportStray(variable: Variable, name: string): boolean {
    const { place, rest } = this.#matcher.furthest(name);
    const { shape, entry } = place;
    const isUnread = shape.isOpaque && shape.types.size === 1 && entry?.kind !== 'scalar';
    if (!shape.isInSetting || (!place.parent && !isUnread)) return false;

    if (holdsList(place)) {
      const example = variableFor([...place.shown, '0'], this.#prefix);
      this.#refuse(
        variable,
        `names no item of the list ${labelOf(place)}. Start it with ${example}.`,
      );
    } else if (isUnread) {
      const message = `may be meant for ${labelOf(place)}, whose schema does not tell its keys.`;
      if (place.parent) this.#refuse(variable, `${message} Put __ before each key.`);
      else this.#warn(variable, `${message} It is ignored until an earlier source has its key.`);
    } else if (shape.isStrict || rest.startsWith('__')) {
      this.#refuse(variable, this.#noSuchKey(place, name));
    } else {
      // Kubernetes adds names such as APP_DB_SERVICE_HOST by itself, so this must not stop the app.
      this.#warn(variable, `is ignored: it ${this.#noSuchKey(place, name)}`);
    }
    return true;
  }

  #noSuchKey(place: Place, name: string): string {
    const meant = this.#matcher.misspelt(name);
    const cure = meant ? this.#suggest(meant) : 'Remove it, or check its spelling.';
    return `names no key of ${labelOf(place)}. ${cure}`;
  }

  #warnIfNearMiss(variable: Variable, name: string): boolean {
    const meant = this.#mayBeMisspelt(variable) ? this.#matcher.misspelt(name) : undefined;
    if (meant) this.#warn(variable, `is not a declared setting. ${this.#suggest(meant)}`);
    return meant !== undefined;
  }

  #warnIfNearOwnName(variable: Variable): void {
    if (this.#isOwnName(variable) || this.#isSystems(variable, '')) return;
    const meant = this.#mayBeMisspelt(variable, '') && this.#ownNames.near(variable.name);
    if (meant && !this.#byName.has(meant)) {
      this.#warn(variable, `is not a declared setting. Did you mean ${meant}?`);
    }
  }

  #suggest(meant: Place): string {
    return `Did you mean ${variableFor(meant.shown, this.#prefix)}, for ${labelOf(meant)}?`;
  }

  #mayBeMisspelt({ name }: Variable, prefix = this.#prefix): boolean {
    return prefix !== '' || !this.layer.isEnvironment || name.length >= SHORTEST_UNPREFIXED_MISS;
  }

  #isSystems({ name, isFromFile }: Variable, prefix = this.#prefix): boolean {
    if (prefix !== '' || !this.layer.isEnvironment || isFromFile) return false;
    return isSystemVariable(name, (other) => this.#byName.get(other));
  }

  #isOwnName({ name }: Variable): boolean {
    return this.#ownNames.alike(name).includes(name);
  }

  #refuse({ name, origin }: Variable, message: string): void {
    this.findings.issues.push({ ...origin, message: `${name} ${message}` });
  }

  #warn({ name, origin }: Variable, message: string): void {
    this.findings.warnings.push({ ...origin, message: `${name} ${message}` });
  }
}

/** Whether the text can be the value there: a section takes nothing but JSON. */
function fitsText({ text }: Variable, { shape }: Place): boolean {
  return !shape.isSection || text === '' || text.trimStart().startsWith('{');
}
