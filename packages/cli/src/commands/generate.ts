import { dirname } from 'node:path';
import { TextError } from '@heddle/text';
import type { Command } from '../command.js';
import { generate, type Fault } from '../generate/generate.js';
import { isCurrent, writeOutput } from '../generate/output.js';
import { parseArguments } from '../parse-arguments.js';
import { UsageError } from '../usage-error.js';

const SHOWN_FAULTS = 100;

export const command: Command = {
  help: `
Usage: heddle generate MANIFEST [-o FILE] [--check]

Writes a typed Module from a YAML or CSV list of services. Each has a class and an import path,
and may have a key, keyImport, lifetime, name and dependencies.

Options:
  -o, --output FILE  Write this TypeScript file instead of printing the module
      --check        Write nothing. Check the manifest, and that FILE is up to date

Exits with 0 on success, 1 for a bad row or a stale FILE, and 2 for a wrong call or an
unreadable manifest.`,

  run(args) {
    const { values, positionals } = parseArguments('generate', {
      args,
      allowPositionals: true,
      options: { output: { type: 'string', short: 'o' }, check: { type: 'boolean' } },
    });
    const [manifest, ...others] = positionals;
    if (manifest === undefined || others.length > 0) {
      throw new UsageError('Give one manifest: heddle generate MANIFEST [-o FILE] [--check]');
    }
    if (values.output !== undefined && !/\.(?:[cm]?ts|tsx)$/.test(values.output)) {
      throw new UsageError('The output is TypeScript. Give -o a file whose name ends in .ts.');
    }
    try {
      return run(manifest, values.output, values.check ?? false);
    } catch (error) {
      throw error instanceof TextError ? new UsageError(error.message) : error;
    }
  },
};

function run(manifest: string, output: string | undefined, check: boolean): number {
  const { code, faults } = generate(manifest, dirname(output ?? manifest));
  printFaults(manifest, faults);
  if (code === undefined) return 1;

  if (output === undefined) {
    console.log(
      check ? `${manifest} has no faults. Give -o to check its output too.` : code.trimEnd(),
    );
  } else if (isCurrent(output, code)) {
    console.log(`${output} is up to date.`);
  } else if (check) {
    console.error(
      `${output} is missing or out of date. Run: heddle generate ${manifest} -o ${output}`,
    );
    return 1;
  } else {
    writeOutput(output, code);
    console.log(`Wrote ${output}.`);
  }
  return 0;
}

function printFaults(manifest: string, faults: readonly Fault[]): void {
  const warnings = faults.filter(({ severity }) => severity);
  const errors = faults.filter(({ severity }) => !severity);
  for (const { line, message, severity } of [warnings, errors].flatMap((some) =>
    some.slice(0, SHOWN_FAULTS),
  )) {
    console.error(`${manifest}:${line}: ${severity ? `${severity}: ` : ''}${message}`);
  }
  if (errors.length === 0) return;
  const count = errors.length === 1 ? '1 fault' : `${errors.length} faults`;
  const shown =
    errors.length > SHOWN_FAULTS ? `, of which the first ${SHOWN_FAULTS} are shown` : '';
  console.error(`\nFound ${count}${shown}. Nothing was written.`);
}
