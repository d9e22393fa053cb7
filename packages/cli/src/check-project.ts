// The entry `@heddle/cli/check`, for editors and linters.
import { analyse } from './check/analyse.js';
import { positionOf } from './check/position.js';
import type { ProjectOptions } from './check/project/load-project.js';
import { realNameOf } from './check/project/components.js';
import { toReportedFinding, type ReportedFinding } from './check/report.js';

export type { ProjectOptions as CheckOptions };

/** A finding as `heddle check --json` gives it, but with an absolute `file`, and with its end. */
export interface CheckFinding extends ReportedFinding {
  readonly endLine: number;
  /** The column after the last character. */
  readonly endColumn: number;
}

export interface CheckResult {
  /** In the order of the source. Paths have forward slashes on every system. */
  readonly findings: readonly CheckFinding[];
  /** The text that was read for a file, without a byte-order mark; `undefined` if it was not read. */
  textOf(file: string): string | undefined;
  /** Whether a file that was read from disk has changed since, or one was added beside it. */
  isStale(): boolean;
}

/**
 * Does what `heddle check` does, and gives the findings. A file that has not changed since an earlier
 * call is not parsed again. For a project that cannot be read, it throws an error whose `name` is
 * `'UsageError'` and whose message is meant for the user.
 *
 * @example
 * ```ts
 * const texts = new Map([['src/main.ts', 'the text in the editor']]);
 * for (const { file, line, message } of checkProject({ texts }).findings) console.log(file, line, message);
 * ```
 */
export function checkProject(options: ProjectOptions = {}): CheckResult {
  // The result must not hold the programs, whose checkers are large.
  const { findings, sources } = analyse(options);
  return {
    findings: findings.map((finding) => {
      const file = finding.node.getSourceFile();
      const { line, character } = file.getLineAndCharacterOfPosition(finding.node.end);
      return {
        ...toReportedFinding(finding),
        file: realNameOf(file.fileName),
        ...(finding.via && {
          via: {
            ...positionOf(finding.via),
            file: realNameOf(finding.via.getSourceFile().fileName),
          },
        }),
        endLine: line + 1,
        endColumn: character + 1,
      };
    }),
    textOf: sources.textOf.bind(sources),
    isStale: sources.haveChanged.bind(sources),
  };
}
