import { extname } from 'node:path';
import { readText, TextError } from '@heddle/text';
import { emit } from './emit.js';
import { link } from './link.js';
import type { Report } from './manifest.js';
import { readCsv } from './read-csv.js';
import { readYaml } from './read-yaml.js';
import { toService } from './services.js';
import { reportWiringFaults } from './wiring-faults.js';

export interface Fault {
  readonly line: number;
  readonly message: string;
  readonly severity?: 'warning';
}

export interface Outcome {
  /** Absent if any fault is more than a warning. */
  readonly code?: string;
  readonly faults: readonly Fault[];
}

const READERS = new Map([
  ['.yaml', readYaml],
  ['.yml', readYaml],
  ['.csv', readCsv],
  ['.tsv', readCsv],
  // Excel's "Unicode Text".
  ['.txt', readCsv],
]);

/**
 * Gives the module for a manifest, with import paths that start at `folder`, and every fault.
 * A file that cannot be read as a manifest at all throws a `TextError`.
 */
export function generate(manifest: string, folder: string): Outcome {
  const text = readText(manifest);
  const read = READERS.get(extname(manifest).toLowerCase());
  if (!read) {
    throw new TextError(
      manifest,
      `A manifest's name must end in one of ${[...READERS.keys()].join(' ')}.`,
    );
  }
  const faults: Fault[] = [];
  const report: Report = (line, message, severity) => faults.push({ line, message, severity });

  const { rows, moduleName } = read(text, manifest, report);
  const services = rows.flatMap((row) => toService(row, report) ?? []);
  const wired = link(services, report);
  reportWiringFaults(wired, report);

  faults.sort((a, b) => a.line - b.line);
  if (faults.some(({ severity }) => !severity)) return { faults };
  return { code: emit(wired, { manifest, folder, moduleName }), faults };
}
