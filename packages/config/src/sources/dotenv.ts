import type { SettingsIssue } from '../settings-error.js';
import { parseDotenv, type Assignment } from './dotenv-syntax.js';
import {
  PATH_DOUBT,
  unexpandedBareDoubt,
  unexpandedDoubt,
  UNSET_NAME_DOUBT,
  WINDOWS_PATH,
} from './doubts.js';
import { Expander, ExpansionFault, inEnvironment } from './expand.js';
import type { Variable } from './layer.js';
import { isSystemVariable } from './system-variables.js';

/** Gives the variables of a `.env` file, and the lines that cannot be read. */
export function readDotenv(
  text: string,
  source: string,
  expand: boolean | undefined,
): { variables: Variable[]; issues: SettingsIssue[] } {
  const { assignments, issues } = parseDotenv(text, source);
  const references = new References(assignments);

  const variables = assignments.flatMap((assignment): Variable[] => {
    const { name, origin } = assignment;
    try {
      const text = expand ? references.expanded(assignment) : textOf(assignment);
      const doubt = assignment.doubt ?? doubtOf(assignment, references, expand);
      return [{ name, text, origin, doubt }];
    } catch (error) {
      if (!(error instanceof ExpansionFault)) throw error;
      // A line that fails only because it uses a faulty one is not at fault itself.
      if (references.isCause(assignment, error)) {
        issues.push({ ...origin, message: `${name} ${error.message}` });
      }
      return [];
    }
  });
  return { variables, issues };
}

function doubtOf(
  assignment: Assignment,
  references: References,
  expand: boolean | undefined,
): string | undefined {
  const { raw, quote } = assignment;
  if (isGarbled(assignment)) return PATH_DOUBT;
  if (quote === "'" || expand === false) return undefined;
  if (expand) return references.holdsUnsetName(assignment) ? UNSET_NAME_DOUBT : undefined;
  const isVariable = (name: string): boolean => references.knows(name);
  return unexpandedDoubt(raw, isVariable) ?? unexpandedBareDoubt(raw, isVariable);
}

function textOf({ raw, quote }: Assignment): string {
  return quote === '"' ? raw.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : raw;
}

/** Whether a `\n` or `\r` in the value was probably a backslash before a folder's name. */
function isGarbled({ raw, quote }: Assignment): boolean {
  if (quote !== '"' || !/\\[nr]/.test(raw)) return false;
  return (
    WINDOWS_PATH.test(raw.replace(/^"/, '')) ||
    /\\r[a-z]/.test(raw) ||
    /^[^{[]*\w\\[^nrt\W]\w/.test(raw)
  );
}

/** Expands the lines of one file, each once, in whichever order they need each other. */
class References {
  readonly #expander = new Expander();
  readonly #last = new Map<string, Assignment>();
  /** For a name that is set more than once: the line before each. */
  readonly #previous = new Map<Assignment, Assignment | undefined>();
  readonly #outcomes = new Map<Assignment, string | ExpansionFault>();
  readonly #causes = new Map<ExpansionFault, Assignment>();
  readonly #open = new Set<Assignment>();
  readonly #withUnsetName = new Set<Assignment>();

  constructor(assignments: readonly Assignment[]) {
    for (const assignment of assignments) {
      this.#previous.set(assignment, this.#last.get(assignment.name));
      this.#last.set(assignment.name, assignment);
    }
  }

  knows(name: string): boolean {
    return this.#last.has(name) || inEnvironment(name) !== undefined;
  }

  /** Whether a `$NAME` stayed in the expanded value, from its own line or from one that it uses. */
  holdsUnsetName(assignment: Assignment): boolean {
    return this.#withUnsetName.has(assignment);
  }

  isCause(assignment: Assignment, fault: ExpansionFault): boolean {
    return this.#causes.get(fault) === assignment;
  }

  expanded(assignment: Assignment): string {
    if (assignment.quote === "'") return assignment.raw;
    if (this.#open.has(assignment)) {
      throw new ExpansionFault(`uses \${${assignment.name}}, which leads back to it in a cycle.`);
    }
    const outcome = this.#outcomes.get(assignment) ?? this.#attempt(assignment);
    this.#outcomes.set(assignment, outcome);
    if (typeof outcome === 'string') return outcome;
    throw outcome;
  }

  #attempt(assignment: Assignment): string | ExpansionFault {
    this.#open.add(assignment);
    try {
      return this.#expander.expand(textOf(assignment), {
        lookUp: (name) => this.#lookUp(name, assignment),
        howToKeep: 'put the value in single quotes',
        onUnsetBareName: () => this.#withUnsetName.add(assignment),
      });
    } catch (error) {
      if (!(error instanceof ExpansionFault)) throw error;
      if (!this.#causes.has(error)) this.#causes.set(error, assignment);
      return error;
    } finally {
      this.#open.delete(assignment);
    }
  }

  /** The environment wins, so that production can replace a part. The shell's `USER` does not. */
  #lookUp(name: string, user: Assignment): string | undefined {
    // `PATH=${PATH}:bin` means the value that the name had until this line.
    const inFile = name === user.name ? this.#previous.get(user) : this.#last.get(name);
    const outside = inEnvironment(name);
    if (!inFile) return outside;
    const isExtended = name === user.name;
    const fileWins = outside === undefined || isExtended || isSystemVariable(name, inEnvironment);
    if (!fileWins) return outside;
    const value = this.expanded(inFile);
    if (this.#withUnsetName.has(inFile)) this.#withUnsetName.add(user);
    return value;
  }
}
