import type ts from 'typescript';
import { groupBy } from '../collections.js';
import { withoutComments } from '../comments.js';
import { computed, type Finding } from '../finding.js';
import { displayPath, formatPosition, positionOf } from '../position.js';
import type { Project } from '../project/load-project.js';
import { isInstalled } from '../project/packages.js';
import { nameOf, wrapped } from '../syntax.js';
import { isDead, isNameOf, type Key, type Reach, type Registration } from '../wiring.js';
import type { Action, Fact, Gap } from './model/contexts.js';
import type { Survey } from './starts.js';

// No extension, that of a script, or that of a file with a script in it.
const CODE_FILE = /(\/[^./]*|\.([cm]?[jt]sx?|vue|svelte|astro|mdx))$/;

export interface Reached<F extends Fact = Fact> {
  readonly fact: F;
  readonly reach: Reach;
}

/** Answers whether code that cannot be followed may register, or ask for, a key. */
export class Unseen {
  /** What could not be followed. */
  readonly findings: readonly Finding[];
  /** Imported packages that use Heddle, and of which there are only declarations. */
  readonly packages: readonly string[];
  readonly #survey: Survey;
  readonly #garbled: readonly ts.SourceFile[];
  readonly #gaps: readonly Reached<Gap>[];
  readonly #escapes: Map<Key, { key: Key; reach: Reach }[]>;
  readonly #unread: readonly Finding[];
  /** Imported code that may use Heddle, and of which there are only declarations. */
  readonly #library: string | undefined;

  /** `followed` holds the calls of the API that are seen with a key that is known. */
  constructor(
    project: Project,
    survey: Survey,
    facts: readonly Reached[],
    followed: ReadonlySet<ts.Node>,
    isListed: (reach: Reach) => boolean,
  ) {
    this.#survey = survey;
    // A helper that nothing calls is followed with unknown arguments. That is no gap if something does call it.
    this.#gaps = facts.filter((each): each is Reached<Gap> => {
      const { fact, reach } = each;
      if (fact.kind !== 'gap' || isDead(reach)) return false;
      return (
        reach === 'runs' ||
        !followed.has(fact.call) ||
        (reach === 'test' && !!fact.action && !!fact.finding)
      );
    });
    const readsClasses = survey.calledNames.has('constructor');
    const escapes = facts.flatMap(({ fact, reach }) =>
      fact.kind === 'escape' && (readsClasses || !fact.onlyInstance)
        ? { key: fact.key, reach }
        : [],
    );
    this.#escapes = groupBy(escapes, ({ key }) => key);
    this.#unread = findUnread(project, survey.files);
    this.#garbled = project.garbled.filter((file) => survey.files.has(file));
    const libraries = findLibraries(project, survey.files);
    this.#library = libraries[0]?.name;
    this.packages = [
      ...new Set(libraries.flatMap(({ name, isPackage }) => (isPackage ? name : []))),
    ];

    const listed = this.#gaps.flatMap(({ fact, reach }) =>
      isListed(reach) ? (fact.finding ?? []) : [],
    );
    // One expression can hide several things, and the first that is noted matters most.
    const first = [...groupBy(listed, ({ node }) => node).values()].flatMap((all) =>
      all.slice(0, 1),
    );
    this.findings = [...first, ...this.#unread];
  }

  /** Whether the application has a file that could not be read, which may do anything. */
  get hasUnreadFile(): boolean {
    return this.#unread.length > 0;
  }

  /** A clause that names such code, if there is any. `reader` is who runs the code that it matters to. */
  whatMay(action: Action, key: Key, reader: Reach): string | undefined {
    const base = key.base ?? key;
    const file = base.node.getSourceFile();
    if (base.kind === 'declared')
      return `only its declaration in ${displayPath(file.fileName)} can be read`;
    if (this.#library && file.isDeclarationFile)
      return `the source of ${this.#library} cannot be read`;

    const garbled = this.#garbled.find((each) => mentions(each, base));
    if (garbled) return `${displayPath(garbled.fileName)}, which names it, cannot be parsed`;

    const counts = ({ reach }: { reach: Reach }): boolean =>
      reader === 'runs'
        ? reach === 'runs'
        : !isDead(reach) && (reach !== 'test' || reader === 'test');
    // Anyone can make a `token.for` again from its name, and a `named` key from its base.
    const isLoose = (each: Key): boolean =>
      each.kind === 'token.for' ||
      !!this.#escapes.get(each)?.some(counts) ||
      (!!each.base && isLoose(each.base));
    const hasEscaped = !!this.#survey.blindLoad || isLoose(key);

    const gap = this.#gaps.filter(counts).find(({ fact }) => {
      if (fact.action !== action) return false;
      if (fact.members && !key.isPattern)
        return fact.members.some((member) => member === key || isNameOf(key, member));
      if (fact.family) return isOfFamily(key, fact.family);
      // Compiled code hides where its keys go, so a gap in an installed package may concern any of its own.
      return (
        hasEscaped ||
        (isInstalled(file.fileName) && isInstalled(fact.node.getSourceFile().fileName))
      );
    });
    if (gap) return `it may be the computed key at ${formatPosition(positionOf(gap.fact.node))}`;
    return hasEscaped && this.#library
      ? `it may reach ${this.#library}, whose source cannot be read`
      : undefined;
  }

  /** A clause that says what may run a registration that the application is not seen to run. */
  whatMayRun({ reach }: Registration): string | undefined {
    const { blindLoad } = this.#survey;
    const [unread] = this.#unread;
    if (reach === 'offered') {
      return blindLoad
        ? `the module that is loaded at ${formatPosition(positionOf(blindLoad))} may lead there`
        : 'the package exports it, for others to add';
    }
    if ((reach !== 'unused' && reach !== 'foreign') || !unread) return undefined;
    return `the file that cannot be read at ${formatPosition(positionOf(unread.node))} may lead there`;
  }
}

function isOfFamily(key: Key, family: Key | 'token.for'): boolean {
  if (family !== 'token.for') return isNameOf(key, family);
  return key.kind === 'token.for' || (!!key.base && isOfFamily(key.base, family));
}

/** Whether a file has the name by which a key is declared, or the key's own. */
function mentions(file: ts.SourceFile, key: Key): boolean {
  const names = [key.name, key.node.parent && nameOf(wrapped(key.node).parent)];
  return (withoutComments(file.text).match(/[\p{ID_Continue}$]+/gu) ?? []).some((word) =>
    names.includes(word),
  );
}

function findLibraries(
  { imports, packages, testFiles }: Project,
  files: ReadonlySet<ts.SourceFile>,
): { name: string; isPackage: boolean }[] {
  return [...files].flatMap((from) =>
    (imports.get(from) ?? []).flatMap(({ target, typeOnly }) => {
      if (
        !target?.isDeclarationFile ||
        typeOnly ||
        testFiles.has(from) ||
        packages.heddlePackageOf(target)
      )
        return [];
      if (packages.inSamePackage(from.fileName, target.fileName))
        return { name: displayPath(target.fileName), isPackage: false };
      const name = packages.dependentOf(target);
      return name === undefined ? [] : { name, isPackage: true };
    }),
  );
}

function findUnread({ imports, garbled }: Project, files: ReadonlySet<ts.SourceFile>): Finding[] {
  const effect = 'so what it registers and asks for is not checked';
  const lost = [...files]
    .flatMap((file) => imports.get(file) ?? [])
    .filter(
      ({ specifier: { text }, target, typeOnly }) =>
        !target && !typeOnly && text.startsWith('.') && CODE_FILE.test(text),
    )
    .map(({ specifier }) =>
      computed(
        specifier,
        `${specifier.getText()} cannot be read, ${effect}.`,
        'Check the path, or generate the file first.',
      ),
    );
  const unparsed = garbled
    .filter((file) => files.has(file))
    .map((file) =>
      computed(
        file.getFirstToken() ?? file,
        `Parts of this file are not TypeScript or JavaScript, ${effect} in full.`,
        'Mend its syntax, or keep the wiring in other files.',
      ),
    );
  return [...lost, ...unparsed];
}
