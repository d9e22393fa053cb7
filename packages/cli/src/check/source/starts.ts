// Where following a project begins, and in which order.
import type ts from 'typescript';
import { UNKNOWN_CONTAINER } from '../containers.js';
import { FileRoles, isFrameworkExport } from '../project/file-roles.js';
import type { DeclaredModule, Reach } from '../wiring.js';
import type { Interpreter } from './interpreter.js';
import { instantiate } from './language/classes.js';
import { blindLoads, isLoaded, load } from './language/files.js';
import { closuresOf, exportsOf, moduleValue } from './language/names.js';
import { entriesOf, possibleModules, usedModules } from './language/objects.js';
import { argumentsFromOutside, takesContainer } from './language/outside.js';
import { blindReads } from './language/properties.js';
import { undecided } from './language/statements.js';
import type { Context } from './model/contexts.js';
import {
  keyOf,
  textOf,
  UNKNOWN,
  UNKNOWN_ARGUMENTS,
  valueOf,
  type AbstractObject,
  type AbstractValue,
  type ValueSet,
} from './model/values.js';

export interface Start {
  readonly context: Context;
  readonly reach: Reach;
  /** For a start of the application: the file, and whether it is its top level or its exports. */
  readonly file?: ts.SourceFile;
  readonly isTopLevel?: boolean;
}

export interface Survey {
  readonly starts: readonly Start[];
  readonly roles: FileRoles;
  /** The files that the application loads. */
  readonly files: ReadonlySet<ts.SourceFile>;
  /** The names of the methods that the application may call on objects that are not known. */
  readonly calledNames: ReadonlySet<string>;
  /** A call that loads a module of which nothing is known. */
  readonly blindLoad: ts.Node | undefined;
  /** The conditions that the application meets, and whose outcome is not known. */
  readonly undecided: ReadonlySet<ts.Node>;
  readonly modules: readonly DeclaredModule[];
}

/**
 * Follows the application first, and then all other code, from the most to the least likely to run.
 * Each stage is frozen before the next, so that code which does not run cannot blur code which does.
 */
export function survey(m: Interpreter, entry: ts.SourceFile | undefined): Survey {
  // The files of other packages run only if they are imported.
  const { testFiles, foreignFiles } = m.project;
  const own = m.project.files.filter((file) => !testFiles.has(file) && !foreignFiles.has(file));
  const roles = new FileRoles(m.project, own);
  const stages = new Stages(m);

  if (entry) {
    stages.load([entry], 'runs');
    stages.offer(entry, 'runs', () => true);
  } else {
    stages.load([...roles.roots], 'runs');
    stages.load(own, 'runs');
    for (const file of own) stages.offerToFrameworks(file, roles);
  }
  m.freeze();
  const files = new Set(
    m.project.files.filter((file) => (!entry && !foreignFiles.has(file)) || isLoaded(m, file)),
  );
  const calledNames = new Set(m.table(blindReads).keys());
  const [blindLoad] = m.table(blindLoads);
  const conditions = new Set(m.table(undecided));

  stages.load(own, blindLoad ? 'offered' : 'unused');
  for (const file of own) {
    if (blindLoad || (!entry && roles.isPublished(file))) stages.offer(file, 'offered', () => true);
  }
  m.settle();
  // That dead code adds a module does not count. That a test does, or an option that is off, does.
  const usedByApplication = new Set(m.table(usedModules));
  stages.followRest('unused');
  const possible = [...m.table(possibleModules)];
  m.table(usedModules).clear();
  if (!entry) {
    stages.load(
      [...testFiles].filter((file) => !foreignFiles.has(file)),
      'test',
    );
    stages.followRest('test');
  }
  stages.followRest('skipped');
  const modules = possible.flatMap((object) => {
    const isUsed = usedByApplication.has(object) || m.table(usedModules).has(object);
    const module = describeModule(m, object, isUsed);
    const file = module?.node.getSourceFile();
    return module && file && files.has(file) && own.includes(file) ? module : [];
  });
  return {
    starts: stages.starts,
    roles,
    files,
    calledNames,
    blindLoad,
    undecided: conditions,
    modules,
  };
}

/** Other libraries' plugins have a name and a `register` too, but theirs takes no container. */
function describeModule(
  m: Interpreter,
  { node, fields }: AbstractObject,
  isUsed: boolean,
): DeclaredModule | undefined {
  const [register] = fields.get('register')?.peek().candidates ?? [];
  if (register?.kind !== 'function' || !(isUsed || takesContainer(m, register.node)))
    return undefined;
  const name = fields.get('name')?.peek() ?? UNKNOWN;
  // One that a helper makes is best shown where the helper is called.
  return { name: textOf(name) ?? '(unnamed)', node: name.at ?? node, isUsed };
}

interface Export {
  readonly name: string;
  readonly value: ValueSet;
  /** Whether the same file exports a module, or a function that takes a container. */
  readonly isBesideWiring: () => boolean;
}

class Stages {
  readonly starts: Start[] = [];
  readonly #m: Interpreter;
  #closuresSeen = 0;

  constructor(m: Interpreter) {
    this.#m = m;
  }

  load(files: readonly ts.SourceFile[], reach: Reach): void {
    const m = this.#m;
    for (const file of files) {
      if (isLoaded(m, file)) continue;
      this.starts.push({
        context: m.start(file, () => load(m, file, file)),
        reach,
        file,
        isTopLevel: true,
      });
    }
    m.settle();
  }

  /** A framework calls the exports of a file that it finds by name, though it has no container to give. */
  offerToFrameworks(file: ts.SourceFile, roles: FileRoles): void {
    const isFound = roles.roots.has(file) || roles.isNamedElsewhere(file);
    this.offer(
      file,
      'runs',
      ({ name, value, isBesideWiring }) => {
        if (!isFound) return name === 'default' || name === 'handler';
        if (isFrameworkExport(name)) return true;
        // The other exports of a library, or of a plugin, are for whoever adds its modules.
        const isOwnFunction = value.candidates.every(
          (candidate) => candidate.kind === 'function' && candidate.node.getSourceFile() === file,
        );
        return (
          !roles.isPublished(file) && (!isBesideWiring() || (roles.isMain(file) && isOwnFunction))
        );
      },
      true,
    );
  }

  /** Has code out of sight use a file's exports. What the application uses itself is left to it. */
  offer(
    file: ts.SourceFile,
    reach: Reach,
    wanted: (exported: Export) => boolean,
    withoutWiring = false,
  ): void {
    const m = this.#m;
    const chosen = new Map<AbstractValue, boolean>();
    const isChosen = (candidate: AbstractValue): boolean => {
      // Decided once, since following it here counts as following it.
      if (!chosen.has(candidate)) {
        const isUsed =
          (candidate.kind === 'function' || candidate.kind === 'class') &&
          m.followed.has(candidate.node);
        chosen.set(
          candidate,
          reach === 'offered' || !(isUsed || (withoutWiring && isWiring(m, candidate))),
        );
      }
      return chosen.get(candidate)!;
    };
    const body = (): void => {
      const exported = exportsOfFile(m, file);
      const isBesideWiring = (): boolean =>
        exported.some(([, { candidates }]) =>
          candidates.some((candidate) => isWiring(m, candidate)),
        );
      const values = exported
        .filter(([name, value]) => wanted({ name, value, isBesideWiring }))
        .map(([, value]) => value);
      m.within(file, '', { current: m.interner.handle(UNKNOWN_CONTAINER) }, () =>
        useFromOutside(m, values, file, isChosen, reach === 'offered'),
      );
    };
    this.starts.push({ context: m.start(file, body), reach, file });
  }

  /** Follows each function, class and branch that nothing has led to. */
  followRest(reach: Reach): void {
    const m = this.#m;
    m.freeze();
    const current = m.interner.handle(UNKNOWN_CONTAINER);
    const closures = closuresOf(m);
    for (let count = -1; count < this.starts.length; m.settle()) {
      count = this.starts.length;
      for (let candidate; (candidate = closures[this.#closuresSeen]); this.#closuresSeen++) {
        if (m.followed.has(candidate.node)) continue;
        // Of another package's unused code, only a registration can help to explain a missing key.
        const isForeign = m.project.foreignFiles.has(candidate.node.getSourceFile());
        if (isForeign && !(candidate.kind === 'function' && takesContainer(m, candidate.node)))
          continue;
        const closure = candidate;
        const follow = (): void => {
          const [made] = useAlone(m, closure, closure.node);
          if (made && closure.kind === 'class') m.escape(made, closure.node);
        };
        const context = m.start(candidate.node, follow, { scope: candidate.scope, current });
        this.starts.push({ context, reach: isForeign ? 'foreign' : reach });
        // What it hands out is followed in its turn, and so is not left over.
        m.settle();
      }
      for (const [node, postponed] of reach === 'skipped' ? [...m.kept, ...m.skipped] : m.kept) {
        if (m.followed.has(node) || m.project.foreignFiles.has(node.getSourceFile())) continue;
        m.followed.add(node);
        this.starts.push({ context: m.start(node, postponed.follow, postponed), reach });
      }
    }
  }
}

function exportsOfFile(m: Interpreter, file: ts.SourceFile): [string, ValueSet][] {
  const whole = moduleValue(m, file, file);
  const [candidate] = whole.candidates;
  if (candidate?.kind === 'namespace') return exportsOf(m, candidate.symbol, file);
  if (candidate?.kind !== 'object') return [['default', whole]];
  return entriesOf(m, whole, file).map(({ name = '', value }) => [name, value]);
}

/** Whether something is a module, or a function that sets up a container which it is given. */
function isWiring(m: Interpreter, candidate: AbstractValue): boolean {
  if (candidate.kind === 'function') return takesContainer(m, candidate.node);
  if (candidate.kind === 'list')
    return candidate.items.some((pointsTo) =>
      pointsTo.peek().candidates.some((each) => each.kind === 'object' && isWiring(m, each)),
    );
  if (candidate.kind === 'class') {
    return candidate.node.members.some((member) => member.name?.getText() === 'register');
  }
  if (candidate.kind !== 'object') return false;
  if (candidate.instanceOf) return isWiring(m, candidate.instanceOf);
  return candidate.initial.has('register') && candidate.initial.has('name');
}

/** Calls and constructs all that the values hold. Unlike an escape, that changes none of them. */
function useFromOutside(
  m: Interpreter,
  values: readonly ValueSet[],
  node: ts.Node,
  isChosen: (candidate: AbstractValue) => boolean,
  areExported: boolean,
): void {
  const candidates = new Set(values.flatMap((value) => value.candidates));
  for (const candidate of candidates) {
    if (!isChosen(candidate)) continue;
    if (areExported) noteExport(m, candidate);
    const contents = m.within(
      node,
      `${candidate.id}`,
      { gate: candidate.kind === 'class' || undefined },
      () => useAlone(m, candidate, node),
    );
    for (const content of contents) for (const each of content.candidates) candidates.add(each);
  }
}

function noteExport(m: Interpreter, candidate: AbstractValue): void {
  if (candidate.kind === 'object') m.table(usedModules).add(candidate);
  const key = candidate.kind === 'unnamed' ? candidate.family : keyOf(candidate);
  if (typeof key === 'object') m.record({ kind: 'export', key });
}

/** Uses one thing as code out of sight would, and gives what that lays bare. */
function useAlone(m: Interpreter, candidate: AbstractValue, node: ts.Node): ValueSet[] {
  switch (candidate.kind) {
    case 'function':
      return [
        m.call(valueOf(candidate), argumentsFromOutside(m, candidate.node), node, UNKNOWN, {
          isAsync: true,
        }),
      ];
    case 'class':
      return [
        valueOf(instantiate(m, candidate, UNKNOWN_ARGUMENTS, node)),
        valueOf(candidate.statics),
      ];
    case 'namespace':
      if (candidate.symbol.valueDeclaration?.getSourceFile().isDeclarationFile) return [];
      return exportsOf(m, candidate.symbol, node).map(([, value]) => value);
    case 'list':
      return [...candidate.items, candidate.extra].map((pointsTo) => pointsTo.read(m));
    case 'object':
      if (!candidate.instanceOf)
        return [...candidate.fields.values(), candidate.anyField].map((pointsTo) =>
          pointsTo.read(m),
        );
      m.escape(valueOf(candidate), node);
      return [];
    default:
      return [];
  }
}
