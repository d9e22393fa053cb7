import ts from 'typescript';
import { distinctBy } from '../collections.js';
import { withoutComments } from '../comments.js';
import { BUILDING, unforked, type Container } from '../containers.js';
import type { Project } from '../project/load-project.js';
import { isInside } from '../syntax.js';
import {
  isDead,
  type Dependency,
  type Key,
  type Reach,
  type Registration,
  type Use,
  type Wiring,
} from '../wiring.js';
import { Callers } from './callers.js';
import { ClassesSeen } from './classes-seen.js';
import { findSettings, Guards } from './guards.js';
import { waitsForUser } from './handlers.js';
import { Interpreter } from './interpreter.js';
import { blindReads } from './language/properties.js';
import { conditionsOver, weaker } from './model/conditions.js';
import type { Context, Fact, Site } from './model/contexts.js';
import { Requests } from './requests.js';
import { survey as surveyProject, type Start, type Survey } from './starts.js';
import { reachedFrom, reachesOf, CallGraph } from './call-graph.js';
import { findUnboundCallbacks } from './unbound-callbacks.js';
import { Unseen } from './unseen.js';

interface Found<F extends Fact = Fact> {
  readonly fact: F;
  readonly context: Context;
  readonly reach: Reach;
}
type Of<Kind extends Fact['kind']> = Found<Extract<Fact, { kind: Kind }>>;

/** Reads what a project registers and asks for: all of it, or the program that starts in `entry`. */
export function readWiring(project: Project, entry: ts.SourceFile | undefined): Wiring {
  const interpreter = new Interpreter(project);
  const survey = surveyProject(interpreter, entry);
  const starts = entry ? survey.starts : withoutStrays(survey);
  const reaches = reachesOf(starts);
  const found = [...reaches]
    .sort(([a], [b]) => a.id - b.id)
    .flatMap(([context, reach]) => context.facts.map((fact): Found => ({ fact, context, reach })));
  const of = <Kind extends Fact['kind']>(kind: Kind): Of<Kind>[] =>
    found.filter((each): each is Of<Kind> => each.fact.kind === kind);

  const reads = of('use').map((each) => ({
    ...each,
    use: each.fact.use,
    node: each.fact.use.call,
  }));
  const guards = new Guards(reads);
  const uses = new Map<Fact, Use>(
    reads.map((read) => {
      const { fact, use, reach } = read;
      return [
        fact,
        { ...use, reach, optional: use.optional || isDead(reach) || guards.protects(read) },
      ];
    }),
  );

  const isSetting = findSettings(project.checker);
  // A file that several programs share may choose by a setting what each of them reads.
  const decides = (test: ts.Node): boolean =>
    guards.isTest(test) || (!!entry && test.getSourceFile() !== entry && isSetting(test));
  const graph = new CallGraph(reaches.keys(), uses, ({ gate }, conditions) => {
    if (gate === true || (gate !== undefined && !survey.calledNames.has(gate))) return true;
    return conditions.some(({ test }) => test && decides(test));
  });

  const written = readRegistrations(of('registration'), graph, project);
  const unprompted = reachedFrom(contextsOf(starts), (edge) => !waitsForUser(edge));
  const runs = (context: Context): boolean => reaches.get(context) === 'runs';
  const running = found.filter(({ reach }) => reach === 'runs');
  const callers = new Callers(project.checker, graph, interpreter.table(blindReads), runs);
  const requests = new Requests(callers, running, written.keys());
  const sites = new Map(
    [...written].map(([each, site]): [Registration, typeof site] => [
      {
        ...each,
        container: requests.destinationOf(each, site),
        branch: branchOver(each.node, (test) => survey.undecided.has(test) && !guards.isTest(test)),
        isOnEvent: !unprompted.has(site.context),
      },
      site,
    ]),
  );
  const registrations = [...sites.keys()];
  const followed = new Set(
    [...uses.values(), ...registrations].flatMap(({ call, reach, key }) =>
      reach === 'test' || key.isPattern ? [] : call,
    ),
  );

  const inApplication = ({ reach }: { reach: Reach }): boolean =>
    entry ? reach === 'runs' : reach !== 'test' && !isDead(reach);
  const classes = new ClassesSeen(
    found.map(({ fact }) => fact),
    registrations.filter(inApplication),
  );
  const released = new Set(
    of('release').flatMap(({ fact, reach }) => (reach === 'runs' ? [fact.key] : [])),
  );

  const purpose = project.packages.purposeOf(project.folder);
  const registersNothing = !registrations.some(
    ({ reach, role }) => reach === 'runs' && role !== 'default',
  );
  const isLibrary =
    !entry && (purpose === 'library' || (purpose === undefined && registersNothing));
  // The keys that a library's helpers get are known only to its hosts, which are checked for them.
  const isListed = (reach: Reach): boolean =>
    entry ? reach === 'runs' : !isLibrary || reach !== 'offered';
  const unseen = new Unseen(project, survey, found, followed, isListed);
  const exported = new Set(of('export').map(({ fact }) => fact.key));
  const isPublished = isLibrary && starts.some(({ reach }) => reach === 'offered');
  const isForeign = (node: ts.Node): boolean => project.foreignFiles.has(node.getSourceFile());
  const isPublic = (key: Key): boolean =>
    key.base
      ? exported.has(key) || isPublic(key.base)
      : exported.has(key) ||
        key.kind === 'token.for' ||
        isForeign(key.node) ||
        key.node.getSourceFile().isDeclarationFile;
  const inFiles = (node: ts.Node): boolean => survey.files.has(node.getSourceFile());

  return {
    entry,
    isLibrary,
    files: survey.files,
    modules: isLibrary || unseen.hasUnreadFile ? [] : survey.modules,
    registrations,
    uses: [...uses.values()],
    reads: readsOf(starts, graph, isLibrary),
    validated: containersOf(of('validation')),
    handedOver: containersOf(of('handover')),
    members: distinctBy(
      of('member').map(({ fact }) => fact.member),
      ({ decorator }) => decorator,
    ).filter(({ decorator }) => inFiles(decorator)),
    reflections: distinctBy(
      of('reflection').map(({ fact }) => fact.reflection),
      ({ node }) => node,
    ).filter(({ node }) => inFiles(node)),
    consumers: classes.consumers([...uses.values()].filter(inApplication)),
    sharedWrites: requests.sharedWrites(sites),
    unboundCallbacks: findUnboundCallbacks({
      checker: project.checker,
      callers,
      requests,
      contexts: [...reaches.keys()].filter(runs),
      facts: running,
      uses,
      registrations: registrations.filter(({ reach }) => reach === 'runs'),
    }),
    unchecked: unseen.findings,
    unreadPackages: unseen.packages,
    isPublic: (key) => isPublished && isPublic(key),
    isForeign,
    entranceTo: (node) => entranceTo(node, found, isForeign),
    unconditionalUses: (holder) =>
      graph.unconditionalUses(holder ? [sites.get(holder)!.build] : contextsOf(starts)),
    unseenRegistration: (key, reader) => unseen.whatMay('registers', key, reader),
    unseenCaller: (registration) => unseen.whatMayRun(registration),
    hasUnseenUse: (key) => unseen.whatMay('asks', key, 'unused') !== undefined,
    areTogether: (a, b) =>
      !released.has(undefined) &&
      !released.has(a.key) &&
      graph.areTogether(sites.get(a)!, sites.get(b)!),
    isRepaired: (member) => classes.isRepaired(member),
  };
}

function contextsOf(starts: readonly Start[]): Context[] {
  return starts.flatMap(({ reach, context }) => (reach === 'runs' ? context : []));
}

/** The `if` around a node, from the top of its `else if` chain, if `isOpen` holds of the condition. */
function branchOver(node: ts.Node, isOpen: (test: ts.Node) => boolean): ts.IfStatement | undefined {
  const [{ branch, test } = {}, ...outer] = conditionsOver(node, node.getSourceFile());
  if (!branch || !test || !isOpen(test) || !ts.isIfStatement(branch.parent)) return undefined;
  let top = branch.parent;
  while (ts.isIfStatement(top.parent) && top.parent.elseStatement === top) top = top.parent;
  // Under further conditions, other code may be what handles the remaining cases.
  return outer.every((each) => isInside(each.branch, top)) ? top : undefined;
}

function entranceTo(
  node: ts.Node,
  found: readonly Found[],
  isForeign: (node: ts.Node) => boolean,
): ts.Node | undefined {
  const nodeOf = (fact: Fact): ts.Node | undefined => {
    if (fact.kind === 'use') return fact.use.node;
    if (fact.kind === 'registration') return fact.registration.node;
    return 'node' in fact ? fact.node : undefined;
  };
  let { origin } =
    found.find(({ fact, reach }) => reach === 'runs' && nodeOf(fact) === node)?.context ?? {};
  while (origin && isForeign(origin.node)) origin = origin.context.origin;
  return origin && ts.isSourceFile(origin.node) ? origin.node.statements[0] : origin?.node;
}

function containersOf(found: readonly Of<'validation' | 'handover'>[]): Set<Container> {
  return new Set(
    found.flatMap(({ fact, reach }) => (reach === 'runs' ? unforked(fact.container) : [])),
  );
}

/** In a project that runs no registration, it is whoever calls the exports that does the wiring. */
function readsOf(starts: readonly Start[], graph: CallGraph, isLibrary: boolean): Dependency[] {
  const trace = (isWanted: (start: Start) => unknown): Dependency[] => {
    const contexts = starts.flatMap((start) =>
      start.reach === 'runs' && isWanted(start) ? start.context : [],
    );
    return graph.trace(contexts, true);
  };
  const all = trace(() => true);
  if (!isLibrary) return all;
  const atTopLevel = new Set(trace(({ isTopLevel }) => isTopLevel).map(({ use }) => use));
  return all.map((read) => ({ ...read, gated: read.gated || !atTopLevel.has(read.use) }));
}

/** A file that nothing loads, and that only registers, is no program of its own: its import was forgotten. */
function withoutStrays({ starts, roles }: Survey): Start[] {
  const running = starts.filter(({ reach }) => reach === 'runs');
  const onlyRegisters = (file: ts.SourceFile): boolean => {
    const own = running.filter((start) => start.file === file).map(({ context }) => context);
    // The top levels of the files that it imports are not its own doing.
    const contexts = reachedFrom(
      own,
      ({ kind, to }) => !kind && (!isFile(to.root) || to.root === file),
    );
    const kinds = new Set([...contexts].flatMap(({ facts }) => facts.map(({ kind }) => kind)));
    return kinds.has('registration') && !kinds.has('use');
  };
  const strays = new Set(
    [...roles.roots].filter(
      (file) => !hasDefaultExport(file) && onlyRegisters(file) && roles.isStray(file),
    ),
  );
  return starts.map((start) =>
    start.reach === 'runs' && start.file && strays.has(start.file)
      ? { ...start, reach: 'unused' }
      : start,
  );
}

function isFile(node: ts.Node): boolean {
  return node.parent === undefined;
}

/** A framework may find such a file by its folder, and call that. */
function hasDefaultExport(file: ts.SourceFile): boolean {
  return /\bexport\s+default\b|\bmodule\.exports\s*=/.test(withoutComments(file.text));
}

function readRegistrations(
  found: readonly Of<'registration'>[],
  graph: CallGraph,
  project: Project,
): Map<Registration, Site & { build: Context }> {
  const running = new Map<ts.Node, Set<unknown>>();
  for (const { fact, reach } of found) {
    const { call, key } = fact.registration;
    if (reach === 'runs') running.set(call, (running.get(call) ?? new Set()).add(key));
  }

  const sites = new Map<Registration, Site & { build: Context }>();
  for (const { fact, context, reach: own } of found.toSorted(
    (a, b) => a.fact.build.id - b.fact.build.id,
  )) {
    const { registration, build } = fact;
    const { call, key, role, async } = registration;
    // What the application runs is followed a second time as an export, which adds nothing.
    if (own === 'offered' && running.get(call)?.has(key)) continue;
    // A live default goes wherever its token goes, even from a file of tests.
    const isLiveDefault = role === 'default' && project.testFiles.has(call.getSourceFile());
    const dependencies = graph
      .trace([build], async)
      .map((dependency) => inOtherContainer(dependency, registration));
    sites.set(
      { ...registration, dependencies, reach: isLiveDefault ? 'unused' : own },
      { context, node: call, build },
    );
  }
  return sites;
}

/** A build may ask a scope of its own making, or some other container, where the key may be another's. */
function inOtherContainer(
  dependency: Dependency,
  { container }: Pick<Registration, 'container'>,
): Dependency {
  const asked = dependency.use.container;
  if (asked === BUILDING || asked === container || asked.place === 'root') return dependency;
  return { ...dependency, timing: weaker(dependency.timing, 'maybe') };
}
