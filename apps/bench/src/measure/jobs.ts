import type { Operation, Scenario, Wiring } from '../app/scenarios.js';
import { writeApp } from '../generate/write-app.js';
import { heddle } from '../libraries/heddle.js';
import type { Library } from '../libraries/library.js';
import { probes } from '../probes/index.js';

/** One process, which prints a JSON record of figures. */
export interface Job {
  readonly label: string;
  /** A file in `processes`. */
  readonly script: 'operations' | 'cold' | 'probe';
  readonly args: string[];
  /** Whether it measures something other than time, so that one round is enough. */
  readonly runsOnce?: boolean;
  /** The cells of the report that a figure fills. */
  cellsOf(figure: string): [row: string, column: string][];
}

/** Where a row's wiring is Heddle's own, the others take constructor arguments and string keys. */
function wiringOf({ role }: Library, wiring: Wiring): Wiring {
  return role === 'heddle' || (role === 'peer' && wiring === 'factories') ? wiring : 'deps';
}

/** These change the whole process, so each gets its own. All other operations share one. */
const RUN_ALONE: readonly Operation[] = ['server', 'start', 'cold'];

export function scenarioJobs(library: Library, scenarios: readonly Scenario[]): Job[] {
  const groups = new Map<string, Scenario[]>();
  for (const scenario of scenarios) {
    const alone = RUN_ALONE.includes(scenario.operation) ? `, ${scenario.operation}` : '';
    const label = `${library.id}, ${wiringOf(library, scenario.wiring)}${alone}`;
    groups.set(label, [...(groups.get(label) ?? []), scenario]);
  }
  return [...groups].map(([label, group]) => {
    const { wiring, operation } = group[0]!;
    return {
      label,
      script: operation === 'cold' ? 'cold' : 'operations',
      args: [
        writeApp(library, wiringOf(library, wiring), operation),
        ...new Set(group.map((scenario) => scenario.operation)),
      ],
      cellsOf: (figure) =>
        group.filter((scenario) => scenario.operation === figure).map(({ id }) => [id, library.id]),
    };
  });
}

export function probeJob(name: string): Job {
  return {
    label: name,
    script: 'probe',
    args: [writeApp(heddle(false), 'members', 'singleton'), name],
    runsOnce: probes[name]!.runsOnce,
    cellsOf: (figure) => [[name, figure]],
  };
}
