import { analyse } from '../check/analyse.js';
import { toGitHub, toSarif } from '../check/output/annotations.js';
import { explain } from '../check/output/explain.js';
import { toText } from '../check/output/text.js';
import { toReport, type Report } from '../check/report.js';
import type { Command } from '../command.js';
import { parseArguments } from '../parse-arguments.js';
import { suggestion } from '../suggest.js';
import { UsageError } from '../usage-error.js';

const FORMATS = new Map<string, (report: Report) => string>([
  ['text', toText],
  ['json', (report) => JSON.stringify(report, undefined, 2)],
  ['sarif', toSarif],
  ['github', toGitHub],
]);

export const command: Command = {
  help: `
Usage: heddle check [options]

Finds missing keys, cycles, captive lifetimes and dead decorators. It runs none of your code.
At the root of a workspace, it checks each package by itself.

Options:
  -p, --project PATH   A tsconfig, or a folder that has one (default: the nearest tsconfig.json)
      --entry FILE     Check the program that starts in FILE against just the files that it imports.
                       May be repeated (default: all files count as one application)
      --config FILE    The config file (default: the nearest heddle.config.json, if there is one)
      --strict         Fail on warnings and unchecked places too
      --explain KEY    Show who registers KEY, who reads it, and what the check concludes
      --format FORMAT  text, json, sarif or github (default: text)
      --json           The same as --format json

"// heddle-ignore CODE" at the end of a line, or alone above it, silences that code there.
Exits with 0 if there is no error, 1 if there are errors, and 2 if the project cannot be read.
`,

  run(args) {
    const { values } = parseArguments('check', {
      args,
      options: {
        project: { type: 'string', short: 'p' },
        entry: { type: 'string', multiple: true },
        config: { type: 'string' },
        strict: { type: 'boolean' },
        explain: { type: 'string' },
        format: { type: 'string' },
        json: { type: 'boolean' },
      },
    });
    const { format = values.json ? 'json' : 'text' } = values;
    const render = FORMATS.get(format);
    if (!render)
      throw new UsageError(
        `Unknown format "${format}".${suggestion(format, [...FORMATS.keys()])} Use text, json, sarif or github.`,
      );
    if (values.json && format !== 'json')
      throw new UsageError('Give --json or --format, not both.');
    if (values.explain !== undefined && format !== 'text')
      throw new UsageError('--explain prints text. Leave out --json and --format.');

    const analysis = analyse({
      project: values.project,
      entries: values.entry,
      config: values.config,
    });
    if (values.explain !== undefined) {
      console.log(explain(analysis, values.explain));
      return 0;
    }
    const report = toReport(analysis);
    console.log(render(report));
    return (values.strict ? report.findings.length : report.summary.errors) > 0 ? 1 : 0;
  },
};
