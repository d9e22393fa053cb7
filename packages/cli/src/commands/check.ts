import { analyse } from '../check/analyse.js';
import { toReport, toText } from '../check/report.js';
import type { Command } from '../command.js';
import { parseArguments } from '../parse-arguments.js';

export const command: Command = {
  help: `
Usage: heddle check [-p tsconfig.json] [--entry FILE]... [--json]

Finds missing keys, cycles, captive lifetimes and dead decorators. It runs none of your code.

Options:
  -p, --project PATH  A tsconfig, or a folder that has one (default: the nearest tsconfig.json)
      --entry FILE    Check the program that starts in FILE against just the files that it imports.
                      May be repeated (default: all files count as one application)
      --json          Print the findings as JSON

"// heddle-ignore" at the end of a line, or alone above it, silences that line.
Exits with 0 if there is no error, 1 if there are errors, and 2 if the project cannot be read.
`,

  run(args) {
    const { values } = parseArguments('check', {
      args,
      options: {
        project: { type: 'string', short: 'p' },
        entry: { type: 'string', multiple: true },
        json: { type: 'boolean' },
      },
    });
    const report = toReport(analyse({ project: values.project, entries: values.entry }));
    console.log(values.json ? JSON.stringify(report, undefined, 2) : toText(report));
    return report.summary.errors > 0 ? 1 : 0;
  },
};
