import ts from 'typescript';
import { remember } from '../collections.js';
import { displayPath, formatPosition, positionOf } from '../position.js';
import type { Project } from '../project/load-project.js';
import type { Key } from '../wiring.js';
import { REGISTERING_NAMES } from './api.js';
import { Escapes } from './escapes.js';
import type { Action } from './gaps.js';
import { excerpt, receiverOf } from './syntax.js';
import type { Reading } from './reading.js';

// No extension, that of a script, or that of a component file with a script in it.
const CODE_FILE = /(\/[^./]*|\.([cm]?[jt]sx?|vue|svelte|astro))$/;

/** Answers whether code that cannot be followed may register, or ask for, a key. */
export class Unseen {
  readonly #project: Project;
  readonly #reading: Reading;
  readonly #escapes = new Map<boolean, Escapes>();
  #libraries: string[] | undefined;

  constructor(project: Project, reading: Reading) {
    this.#project = project;
    this.#reading = reading;
    this.#listPassedFunctions();
    this.#listLookalikes();
    this.#listUnreadImports();
  }

  /** A clause that names such code, if there is any. */
  whatMay(action: Action, key: Key, withTests: boolean): string | undefined {
    const { gaps, inTest } = this.#reading;
    const base = key.base ?? key;
    const file = base.node.getSourceFile();
    if (base.kind === 'declared')
      return `only its declaration in ${displayPath(file.fileName)} can be read`;

    const blind = gaps.blind[action].find((node) => withTests || !inTest(node));
    const [library] = (this.#libraries ??= this.#findLibraries());
    if (!blind && !library) return undefined;
    if (library && file.isDeclarationFile) return `the source of ${library} cannot be read`;

    // Worked out last, as it looks at every expression of the project.
    const escapes = remember(
      this.#escapes,
      withTests,
      () => new Escapes(this.#reading, this.#project.files, withTests),
    );
    if (!escapes.has(key)) return undefined;
    return blind
      ? `it may be the computed key at ${formatPosition(positionOf(blind))}`
      : `it may reach ${library}, whose source cannot be read`;
  }

  /** Imported code that may use Heddle, and of which there are only declarations. */
  #findLibraries(): string[] {
    const { imports, packages, testFiles } = this.#project;
    return [...imports].flatMap(([from, list]) =>
      list.flatMap(({ target, typeOnly }) => {
        if (!target?.isDeclarationFile || typeOnly || testFiles.has(from)) return [];
        if (packages.heddlePackageOf(target)) return [];
        if (packages.inSamePackage(from.fileName, target.fileName))
          return displayPath(target.fileName);
        return packages.dependentOf(target) ?? [];
      }),
    );
  }

  #listPassedFunctions(): void {
    const { gaps, sites } = this.#reading;
    for (const node of sites.computedMethods) {
      gaps.blindSpot(node, 'registers', `The method ${excerpt(node)} is computed`);
      gaps.blind.asks.push(node);
    }
    for (const { node, name } of sites.apiValues) {
      const cause = `${excerpt(node)} is passed on and not called here`;
      gaps.blindSpot(node, name.api.registers ? 'registers' : 'asks', cause);
    }
  }

  /** A container may be behind `any`, or behind an interface of the user's own. */
  #listLookalikes(): void {
    const { checker, evaluator, gaps, sites } = this.#reading;
    for (const { call, name } of sites.lookalikes) {
      const receiver = receiverOf(call);
      if (!receiver || call.arguments.length === 0) continue;
      const type = checker.getTypeAtLocation(receiver).getNonNullableType();
      const declaration = type.getProperty(name)?.declarations?.[0];
      const isOwnInterface =
        declaration &&
        ts.isTypeElement(declaration) &&
        !declaration.getSourceFile().isDeclarationFile;
      if (!(type.flags & ts.TypeFlags.Any) && !isOwnInterface) continue;

      const action = REGISTERING_NAMES.has(name) ? 'registers' : 'asks';
      const { kind } = evaluator.argument(call, [0]).value;
      if (kind === 'token' || kind === 'class') {
        gaps.blindSpot(
          call,
          action,
          `${excerpt(receiver)} is not typed as one of Heddle's containers`,
        );
      } else if (kind === 'parameter' || kind === 'unknown') {
        gaps.blind[action].push(call);
      }
    }
  }

  #listUnreadImports(): void {
    for (const { specifier, target, typeOnly } of [...this.#project.imports.values()].flat()) {
      if (target || typeOnly || !specifier.text.startsWith('.') || !CODE_FILE.test(specifier.text))
        continue;
      this.#reading.gaps.note(
        specifier,
        `${specifier.getText()} cannot be read, so what it registers and asks for is not checked.`,
        'Check the path, or generate the file first. Keep registrations in TypeScript or JavaScript files.',
      );
    }
  }
}
