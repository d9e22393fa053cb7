// ESLint asks about one file at a time, and never says when a run starts or ends. In an editor, the
// process lives for hours. So an analysis of a project is kept for as long as it is true.

import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { checkProject, type CheckFinding, type CheckResult } from '@heddle/cli/check';
import type { Target } from './target.js';

/** Looking for changes on disk touches every file, so a run spends at most this share of its time on it. */
const LOOKING_SHARE = 0.1;

export interface Verdict {
  readonly findings: readonly CheckFinding[];
  /** Why the project cannot be read. */
  readonly failure?: string;
}

/** A file whose text is not what the disk has. */
interface Draft {
  readonly file: string;
  readonly text: string;
}

const analyses = new Map<string, Analysis>();

/**
 * The findings in one file, if it had this text. The other files count as they are saved: ESLint does
 * not tell when an editor has thrown a draft away, so none is remembered.
 */
export function verdictOn(target: Target, file: string, text: string): Verdict {
  const id = JSON.stringify(target);
  const draft = savedText(file) === text ? undefined : { file, text };
  let analysis = analyses.get(id);
  if (!analysis?.holdsFor(file, text, draft)) {
    analyses.set(id, (analysis = new Analysis(target, draft)));
  }
  return analysis.verdictOn(file);
}

class Analysis {
  readonly #madeAt = Date.now();
  readonly #result: CheckResult | undefined;
  readonly #failure: string | undefined;
  readonly #byFile = new Map<string, CheckFinding[]>();
  /** The files asked about in this run. One that comes again starts a new run. */
  readonly #asked = new Set<string>();
  #nextLook = 0;

  constructor(
    target: Target,
    private readonly draft: Draft | undefined,
  ) {
    const started = performance.now();
    try {
      this.#result = checkProject({
        ...target,
        // ESLint's own parser reports them, in the file that has them.
        allowSyntaxErrors: true,
        texts: new Map(draft && [[draft.file, draft.text]]),
      });
    } catch (error) {
      if (!(error instanceof Error) || error.name !== 'UsageError') throw error;
      this.#failure = error.message;
      // Only another attempt can tell whether the fault is gone.
      this.#putOffLooking(started);
    }
    for (const finding of this.#result?.findings.map(inOwnPackage) ?? []) {
      const file = resolve(finding.file);
      if (!this.#byFile.get(file)?.push(finding)) this.#byFile.set(file, [finding]);
    }
  }

  verdictOn(file: string): Verdict {
    this.#asked.add(file);
    return { findings: this.#byFile.get(file) ?? [], failure: this.#failure };
  }

  holdsFor(file: string, text: string, draft: Draft | undefined): boolean {
    if (draft?.file !== this.draft?.file || draft?.text !== this.draft?.text) return false;
    const read = this.#result?.textOf(file);
    // A file that was not read is outside the project, unless it is newer than the analysis.
    if (read === undefined ? changedAt(file) > this.#madeAt : read !== text) return false;
    if (!this.#asked.has(file) && performance.now() < this.#nextLook) return true;

    const started = performance.now();
    const isStale = this.#result?.isStale() ?? true;
    if (this.#asked.has(file)) this.#asked.clear();
    this.#putOffLooking(started);
    return !isStale;
  }

  #putOffLooking(started: number): void {
    this.#nextLook = started + (performance.now() - started) / LOOKING_SHARE;
  }
}

/** A library's file is linted as part of the library, so what an app owes it is shown in the app. */
function inOwnPackage(finding: CheckFinding): CheckFinding {
  const { via, message, file, line } = finding;
  if (!via) return finding;
  return {
    ...finding,
    ...via,
    endLine: via.line + 1,
    endColumn: 1,
    message: `${message} It is at ${relative(dirname(via.file), file)}:${line}.`,
  };
}

/** As ESLint gives it: without a byte-order mark. */
function savedText(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}

function changedAt(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;
}
