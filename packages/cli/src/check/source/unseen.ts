import type ts from 'typescript';
import { groupBy } from '../collections.js';
import { computed, type Finding } from '../finding.js';
import { displayPath, formatPosition, positionOf } from '../position.js';
import type { Project } from '../project/load-project.js';
import type { Key, Reach, Registration } from '../wiring.js';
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
  readonly #survey: Survey;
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
    isWhole: boolean,
  ) {
    this.#survey = survey;
    // A helper that nothing calls is followed with unknown arguments. That is no gap if something does call it.
    this.#gaps = facts.filter((each): each is Reached<Gap> => {
      const { fact, reach } = each;
      if (fact.kind !== 'gap' || reach === 'skipped') return false;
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
    this.#library = findLibrary(project, survey.files);

    const listed = this.#gaps.flatMap(({ fact, reach }) =>
      isWhole || reach === 'runs' ? (fact.finding ?? []) : [],
    );
    // One expression can hide several things, and the first that is noted matters most.
    const first = [...groupBy(listed, ({ node }) => node).values()].flatMap((all) =>
      all.slice(0, 1),
    );
    this.findings = [...first, ...this.#unread];
  }

  /** A clause that names such code, if there is any. `reader` is who runs the code that it matters to. */
  whatMay(action: Action, key: Key, reader: Reach): string | undefined {
    const base = key.base ?? key;
    const file = base.node.getSourceFile();
    if (base.kind === 'declared')
      return `only its declaration in ${displayPath(file.fileName)} can be read`;
    if (this.#library && file.isDeclarationFile)
      return `the source of ${this.#library} cannot be read`;

    const counts = ({ reach }: { reach: Reach }): boolean =>
      reader === 'runs'
        ? reach === 'runs'
        : reach !== 'skipped' && (reach !== 'test' || reader === 'test');
    // Anyone can make a `token.for` again from its name, and a `named` key from its base.
    const isLoose = (each: Key): boolean =>
      each.kind === 'token.for' ||
      !!this.#escapes.get(each)?.some(counts) ||
      (!!each.base && isLoose(each.base));
    const hasEscaped = !!this.#survey.blindLoad || isLoose(key);

    const gap = this.#gaps.filter(counts).find(({ fact }) => {
      if (fact.action !== action) return false;
      return fact.family ? isOfFamily(key, fact.family) : hasEscaped;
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
    if (reach !== 'unused' || !unread) return undefined;
    return `the file that cannot be read at ${formatPosition(positionOf(unread.node))} may lead there`;
  }
}

function isOfFamily(key: Key, family: Key | 'token.for'): boolean {
  const { base } = key;
  if (family === 'token.for')
    return key.kind === 'token.for' || (!!base && isOfFamily(base, family));
  return base === family || (!!base && isOfFamily(base, family));
}

function findLibrary(
  { imports, packages, testFiles }: Project,
  files: ReadonlySet<ts.SourceFile>,
): string | undefined {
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
        return displayPath(target.fileName);
      return packages.dependentOf(target) ?? [];
    }),
  )[0];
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
