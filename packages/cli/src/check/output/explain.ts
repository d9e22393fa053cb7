// The answer to `heddle check --explain KEY`.
import type ts from 'typescript';
import { suggestion } from '../../suggest.js';
import { UsageError } from '../../usage-error.js';
import type { Analysis, Program } from '../analyse.js';
import { BUILDING } from '../containers.js';
import { displayPath, formatPosition, positionOf } from '../position.js';
import { toReportedFinding } from '../report.js';
import { describeContainer } from '../rules/missing-causes.js';
import { traceResolutions, type Certainty, type Resolution } from '../rules/resolutions.js';
import { gives, Visibility } from '../rules/visibility.js';
import {
  isNameOf,
  type Key,
  type Reach,
  type Registration,
  type Role,
  type Use,
} from '../wiring.js';
import { describe, escapeControls } from './text.js';

const REACHES: Record<Reach, string> = {
  runs: 'The application runs it.',
  offered: "It runs only if the package's host calls for it.",
  unused: 'Nothing runs it.',
  test: 'Only tests run it.',
  foreign: 'It is in another package, and the application does not run it.',
  skipped: 'It is behind a condition that is never met.',
};
const ROLES: Record<Role, string> = {
  provides: 'registered',
  default: 'its own default',
  declares: 'declared',
  adds: 'contributed to',
  wraps: 'decorated',
};
const CERTAINTIES: Record<Certainty, string> = {
  sure: 'The application asks for it.',
  likely: 'The application asks for it, in one of several containers.',
  possible: 'It is asked for if one name of a family is chosen.',
  gated: 'It is asked for only if a setting, or code that cannot be followed, calls for it.',
  idle: 'Nothing asks for the service that reads it.',
};

const at = (node: ts.Node): string => formatPosition(positionOf(node));

/** For each key of that name, and each of its names: who registers it, who reads it, and what follows. */
export function explain({ programs, packages }: Analysis, name: string): string {
  const keysOf = ({ wiring }: Program): Key[] => [
    ...new Set([...wiring.registrations, ...wiring.uses].map(({ key }) => key)),
  ];
  const sections = programs.flatMap((program) => {
    const keys = keysOf(program).filter((key) => key.name === name || key.base?.name === name);
    const resolutions =
      keys.length > 0 ? traceResolutions(program.wiring, new Visibility(program.wiring)) : [];
    const place = program.wiring.entry?.fileName ?? (packages && program.project.folder);
    return keys.map((key) => explainKey(key, place, program, resolutions));
  });
  if (sections.length > 0) return sections.join('\n\n');
  const names = programs.flatMap(keysOf).flatMap((key) => [key.name, key.base?.name ?? key.name]);
  throw new UsageError(
    `Nothing registers or reads a key named ${JSON.stringify(name)}.${escapeControls(suggestion(name, names))} Give the name of a token or a class.`,
  );
}

function explainKey(
  key: Key,
  place: string | undefined,
  program: Program,
  resolutions: readonly Resolution[],
): string {
  const { wiring } = program;
  const isIt = (other: Key): boolean =>
    other === key || (!!key.isPattern && isNameOf(other, key.base!));
  const registrations = wiring.registrations.filter((each) => isIt(each.key));
  const uses = wiring.uses.filter((use) => use.key === key);
  const keys = new Set<unknown>([key, ...uses.flatMap(({ family }) => family ?? [])]);
  // The path to a missing key also has the services that need it.
  const findings = program.findings.filter(({ code, path }) =>
    path.slice(code === 'NOT_REGISTERED' ? -1 : 0).some((step) => keys.has(step)),
  );
  const section = (title: string, lines: readonly string[]): string[] => [
    `  ${title}`,
    ...(lines.length > 0 ? [...new Set(lines)] : ['Nowhere.']).map(
      (line) => `    ${escapeControls(line)}`,
    ),
  ];
  return [
    escapeControls(
      `${key.name}, made at ${at(key.node)}${place ? `, in ${displayPath(place) || '.'}` : ''}`,
    ),
    ...section('Registered:', registrations.map(describeRegistration)),
    ...section(
      'Read:',
      uses.flatMap((use) =>
        describeUse(
          use,
          resolutions.filter((each) => each.use === use),
        ),
      ),
    ),
    ...section(
      'Conclusion:',
      findings.length > 0
        ? findings.flatMap((finding) => describe(toReportedFinding(finding)).split('\n'))
        : [whyClean(key, uses, resolutions, program)],
    ),
  ].join('\n');
}

function describeRegistration({
  node,
  role,
  lifetime,
  container,
  module,
  reach,
  isUnconditional,
}: Registration): string {
  const where = role === 'default' ? '' : ` in ${describeContainer(container)}`;
  const notes = [
    lifetime,
    module && `by the module ${module.name}`,
    !isUnconditional && 'under a condition',
  ].filter(Boolean);
  return `${at(node)} - ${[ROLES[role] + where, ...notes].join(', ')}. ${REACHES[reach]}`;
}

function describeUse(use: Use, resolutions: readonly Resolution[]): string[] {
  const { node, member, optional, reach, family, container } = use;
  const manner = `${optional ? 'optional' : 'required'}${family ? `, as one name of ${family.base?.name}` : ''}`;
  if (resolutions.length === 0)
    return [`${at(node)} - ${manner}${member ? `, by ${member}` : ''}. ${REACHES[reach]}`];
  return resolutions.map(({ holder, lookup, certainty }) => {
    const by = member ?? holder?.key.name;
    const from = container === BUILDING ? '' : `, from ${describeContainer(container)}`;
    const found = lookup.found.filter(gives).map((each) => at(each.node));
    const answer =
      found.length > 0
        ? ` It ${lookup.isInDoubt ? 'may find' : 'finds'} ${found.join(' or ')}.`
        : ' It finds no registration.';
    return `${at(node)} - ${manner}${by ? `, by ${by}` : ''}${from}. ${CERTAINTIES[certainty]}${use.key.isPattern ? '' : answer}`;
  });
}

function whyClean(
  key: Key,
  uses: readonly Use[],
  resolutions: readonly Resolution[],
  { wiring, registry }: Program,
): string {
  const own = resolutions.filter(({ use }) => use.key === key && !use.optional);
  const isMet = own.every(({ lookup }) => lookup.found.some(gives));
  const doubt = wiring.unseenRegistration(key, 'runs');
  if (own.length > 0 && isMet)
    return 'No finding: each read that requires it finds a registration.';
  if (wiring.isPublic(key))
    return "No finding: this is a library, and the key is its host's to register and to ask for.";
  if (uses.length > 0 && uses.every(({ optional }) => optional))
    return 'No finding: no read requires it.';
  if (key.isPattern) return 'The name is known only at run time, so the read is unchecked.';
  if (uses.length === 0 && wiring.hasUnseenUse(key))
    return 'No finding: code that cannot be followed may ask for it.';
  if (doubt) return `No finding: no registration is seen, but ${doubt}.`;
  if (isMet && (uses.length > 0 || !registry.has(key)))
    return 'No finding: the application does not ask for it.';
  return 'No finding is shown. If one applies, heddle-ignore or the config file silences it.';
}
