import { readText, TextError } from '@heddle/text';
import type { Definition } from '../../setting.js';
import type { SettingsIssue } from '../../settings-error.js';
import type { Variable, VariableLayer } from '../../sources/layer.js';
import { isSystemVariable } from '../../sources/system-variables.js';
import { variableFor, withSeparator } from '../names.js';
import type { Place } from '../place.js';
import { Matcher } from './match.js';

const FILE_VARIABLE = /^(.*[^_])__?FILE$/i;
const SPACE_DOUBT =
  'starts or ends with white space, which is kept. If it is no part of the secret, remove it from the file.';

/**
 * Replaces each `NAME_FILE` by a `NAME` that holds the file's text, or warns that the option is off.
 * Only a name that leads to a setting counts, so the files of other programs are never opened.
 */
export function withSecretFiles(
  layer: VariableLayer,
  top: Place,
  definitions: readonly Definition[],
  warnings: SettingsIssue[],
): VariableLayer {
  if (layer.secretFiles === false) return layer;
  const names = new Names(top, withSeparator(layer.prefix), definitions);
  const byName = new Map(layer.variables.map((variable) => [variable.name, variable]));
  const issues = [...layer.issues];
  const isSetForTheApp = (name: string): boolean =>
    Boolean(byName.get(name)?.text) &&
    !(layer.isEnvironment && isSystemVariable(name, (other) => byName.get(other)));

  for (const { name, text: path, origin, doubt } of [...byName.values()]) {
    const [, target] = FILE_VARIABLE.exec(name) ?? [];
    // `LOG_FILE` is an ordinary variable if there is a setting `logFile`.
    if (target === undefined || path === '' || names.isKnown(name)) continue;
    const about = (message: string): SettingsIssue => ({
      ...origin,
      message: `${name} ${message}`,
    });

    if (!layer.secretFiles) {
      if (!names.isOneValue(target) || isSetForTheApp(target)) continue;
      const cure = `Give the option secretFiles: true to read ${target} from it, or secretFiles: false if it is not meant for that.`;
      warnings.push(about(`names a file, which is not read. ${cure}`));
      // An open schema still gets it as a key of its own. Otherwise one warning is enough.
      if (!names.setsSomething(name)) byName.delete(name);
    } else if (names.setsSomething(target)) {
      byName.delete(name);
      if (doubt) warnings.push(about(doubt));
      const secret = isSetForTheApp(target)
        ? `is set, and so is ${target}. Keep one.`
        : readSecret(path, { name: target, origin });
      if (typeof secret === 'string') issues.push(about(secret));
      else if (secret.text === '')
        issues.push(about('names an empty file. Fill it, or unset the variable.'));
      else byName.set(target, secret);
    } else {
      const meant = names.misspelt(target);
      if (meant === undefined) continue;
      byName.delete(name);
      warnings.push(about(`is not a declared setting. Did you mean ${meant}_FILE?`));
    }
  }
  return { ...layer, variables: [...byName.values()], issues };
}

/** Gives the variable, or why it cannot. The path is never shown: it may be the secret itself. */
function readSecret(path: string, variable: Pick<Variable, 'name' | 'origin'>): Variable | string {
  try {
    // Editors and `echo` end a file with a line break, which is no part of the secret.
    const text = readText(path, { unicodeOnly: true }).replace(/(?<!\n)\n+$/, '');
    const doubt = text === text.trim() ? undefined : SPACE_DOUBT;
    return { ...variable, text, doubt, isFromFile: true };
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return `names a file that cannot be used. ${error.reason}`;
  }
}

/** Tells what a variable of some name would set. */
class Names {
  readonly #matcher: Matcher;
  readonly #ownNames: Set<string | undefined>;

  constructor(
    top: Place,
    private readonly prefix: string,
    definitions: readonly Definition[],
  ) {
    this.#matcher = new Matcher(top);
    this.#ownNames = new Set(definitions.map(({ env }) => env));
  }

  /** Whether it names a key that a schema declares, or that an earlier source has in a setting. */
  isKnown(name: string): boolean {
    return this.#ownNames.has(name) || this.#known(name).length > 0;
  }

  isOneValue(name: string): boolean {
    return this.#ownNames.has(name) || this.#known(name).some(({ shape }) => !shape.isSection);
  }

  /** Also counts a new key of a record. */
  setsSomething(name: string): boolean {
    if (this.#ownNames.has(name)) return true;
    const rest = this.#withoutPrefix(name);
    if (rest === undefined) return false;
    const guessed = this.prefix === '' ? [] : this.#matcher.guessed(rest);
    return [...this.#matcher.exact(rest), ...guessed].some(isUsed);
  }

  /** The variable of a declared setting whose name is nearly this one. */
  misspelt(name: string): string | undefined {
    const rest = this.#withoutPrefix(name);
    const meant = rest === undefined ? undefined : this.#matcher.misspelt(rest);
    return meant && variableFor(meant.shown, this.prefix);
  }

  #known(name: string): Place[] {
    const rest = this.#withoutPrefix(name);
    const places = rest === undefined ? [] : this.#matcher.exact(rest);
    return places.filter((place) => place.isDeclared || (place.entry && isUsed(place)));
  }

  #withoutPrefix(name: string): string | undefined {
    const hasPrefix = name.toUpperCase().startsWith(this.prefix.toUpperCase());
    return hasPrefix ? name.slice(this.prefix.length) : undefined;
  }
}

/** Whether a setting that is being loaded can get the value at a place. */
function isUsed({ isDeclared, parent }: Place): boolean {
  return isDeclared || parent?.shape.isInSetting === true;
}
