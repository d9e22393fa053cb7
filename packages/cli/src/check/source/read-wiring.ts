import ts from 'typescript';
import type { Project } from '../project/load-project.js';
import type { Consumer, Member, Registration, Wiring } from '../wiring.js';
import { Builds } from './builds.js';
import { Evaluator } from './evaluator.js';
import { Gaps } from './gaps.js';
import type { Reading } from './reading.js';
import { RegistrationReader } from './registrations.js';
import { Sites } from './sites.js';
import { classNameOf, isFunction, soleResultOf, wrapped } from './syntax.js';
import { findTestCode } from './test-code.js';
import { Unseen } from './unseen.js';
import { Uses } from './uses.js';

/** Reads what a project registers and asks for. */
export function readWiring(project: Project): Wiring {
  const evaluator = new Evaluator(project);
  const sites = new Sites(project, evaluator);
  const gaps = new Gaps(evaluator);
  const inTest = findTestCode(project, sites, evaluator);
  const reading: Reading = { checker: project.checker, evaluator, sites, gaps, inTest };

  const uses = new Uses(reading);
  const builds = new Builds(evaluator, uses);
  const registrations = new RegistrationReader(reading, uses, builds).read();
  const unseen = new Unseen(project, reading);
  const built = new Set(
    [...builds.reached].flatMap(([node, when]) => (when === 'later' ? [] : node)),
  );

  return {
    registrations,
    uses: [...uses.byCall.values()].flat(),
    members: [...uses.members.values()],
    reflections: uses.reflector.found,
    consumers: findConsumers(reading, uses, builds, built),
    unchecked: [...gaps.unchecked.values()],
    unseenRegistration: (key, withTests) => unseen.whatMay('registers', key, withTests),
    hasUnseenUse: (key) => unseen.whatMay('asks', key, false) !== undefined,
    isRepaired: (member) => isRepaired(member, registrations, built, reading),
    inTest,
  };
}

function findConsumers(
  { evaluator, sites, inTest }: Reading,
  uses: Uses,
  builds: Builds,
  built: ReadonlySet<ts.Node>,
): Consumer[] {
  const asking = new Set(
    [...uses.byCall.keys()].map((call) => ts.findAncestor(call, ts.isClassLike)),
  );
  const covered = new Set(
    [...built].filter(ts.isClassLike).flatMap((node) => evaluator.lineage(node)),
  );
  return sites.classes
    .filter((node) => !covered.has(node) && !inTest(node))
    .filter((node) => evaluator.lineage(node).some((ancestor) => asking.has(ancestor)))
    .map((node) => ({
      name: classNameOf(node),
      node,
      dependencies: builds.trace(builds.construct(node, 0, 'now'), false),
    }))
    .filter(({ dependencies }) => dependencies.length > 0);
}

/** A container repairs only the object that it is handed: a registered class, or what a factory returns. */
function isRepaired(
  { owner, use }: Member,
  registrations: readonly Registration[],
  built: ReadonlySet<ts.Node>,
  { evaluator, sites }: Reading,
): boolean {
  const inherits = (made: ts.Node): boolean =>
    ts.isClassLike(made) && evaluator.lineage(made).includes(owner);
  const isReadEarly = registrations.some(({ dependencies }) =>
    dependencies.some((dependency) => dependency.use === use && dependency.timing !== 'later'),
  );
  const isHandedOver = (construction: ts.NewExpression): boolean => {
    const made = evaluator.valueOf(construction.expression);
    if (made.kind !== 'class' || !inherits(made.node)) return true;
    const factory = ts.findAncestor(construction, isFunction);
    if (!factory || soleResultOf(factory) !== wrapped(construction)) return false;
    return built.has(factory.body) && !sites.callers.has(factory);
  };
  return !isReadEarly && [...built].some(inherits) && sites.constructions.every(isHandedOver);
}
