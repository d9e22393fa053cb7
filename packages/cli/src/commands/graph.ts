import { basename, extname } from 'node:path';
import { formatGraph } from '@heddle/core';
import type { Command } from '../command.js';
import { withoutServices } from '../graph/hide.js';
import { toHtml } from '../graph/html.js';
import { readSavedGraph } from '../graph/saved-graph.js';
import { writeGraphFile } from '../graph/write-graph-file.js';
import { parseArguments } from '../parse-arguments.js';
import { describeUnchecked, isDashed, type SourceGraph } from '../source-graph.js';
import { UsageError } from '../usage-error.js';

const DEFAULT_PAGE = 'heddle-graph.html';

const EXTENSIONS = {
  html: ['.html', '.htm'],
  mermaid: ['.mmd', '.mermaid'],
  dot: ['.dot', '.gv'],
  json: ['.json'],
};
type Format = keyof typeof EXTENSIONS;
const FORMATS = Object.keys(EXTENSIONS) as Format[];

interface Input {
  graph: SourceGraph;
  /** The files that it was read from, which must not be written over. */
  files: string[];
  title: string;
}

const help = `
Usage: heddle graph [SAVED.json] [options]

Draws the dependency graph of a project, read from its source without running it,
or from a file that holds the result of autoGraph('json').

Options:
  -p, --project PATH   A tsconfig, or a folder that has one (default: the nearest tsconfig.json)
      --entry FILE     Draw only the program that starts in FILE. May be repeated
      --hide NAME      Leave out a service that most others need, such as a logger. May be repeated
      --format FORMAT  html, mermaid, dot or json (default: by the ending of -o, else html)
  -o, --output FILE    Where to write (default: standard output; in a terminal,
                       html goes to ${DEFAULT_PAGE})

Exits with 0 even if the graph has faults; "heddle check" fails on those.
`;

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments('graph', {
    args,
    allowPositionals: true,
    options: {
      project: { type: 'string', short: 'p' },
      entry: { type: 'string', multiple: true },
      hide: { type: 'string', multiple: true },
      format: { type: 'string' },
      output: { type: 'string', short: 'o' },
    },
  });
  const [saved, ...others] = positionals;
  if (others.length > 0) {
    throw new UsageError('Give one saved graph at most. The file to write goes after -o.');
  }
  if (saved !== undefined && values.project !== undefined) {
    throw new UsageError('Give a saved graph or a project (-p), not both.');
  }
  if (saved !== undefined && values.entry !== undefined) {
    throw new UsageError(
      'A saved graph has no entry points. Leave out --entry, or the saved graph.',
    );
  }
  const format = chooseFormat(values.format, values.output);

  const { graph, files, title } =
    saved === undefined ? await readProject(values.project, values.entry) : readSaved(saved);
  const content = `${render(withoutServices(graph, values.hide ?? []), format, title)}\n`;

  const output =
    values.output ?? (format === 'html' && process.stdout.isTTY ? DEFAULT_PAGE : undefined);
  if (output === undefined) {
    process.stdout.write(content);
  } else {
    writeGraphFile(output, content, files);
    console.error(`Wrote ${output}`);
  }
  return 0;
}

function chooseFormat(asked: string | undefined, output = ''): Format {
  const known = `${FORMATS.slice(0, -1).join(', ')} or ${FORMATS.at(-1)}`;
  if (asked !== undefined) {
    const format = FORMATS.find((name) => name === asked);
    if (!format) throw new UsageError(`Unknown format "${asked}". Use ${known}.`);
    return format;
  }
  const ending = extname(output).toLowerCase();
  const format = ending ? FORMATS.find((name) => EXTENSIONS[name].includes(ending)) : 'html';
  // A page under a name such as graph.png would only look broken.
  if (!format) throw new UsageError(`No format ends in "${ending}". Add --format ${known}.`);
  return format;
}

async function readProject(
  given: string | undefined,
  entries: string[] | undefined,
): Promise<Input> {
  // A saved graph should not wait for the compiler to load.
  const { analyse } = await import('../check/analyse.js');
  const { graphFromSource } = await import('../check/graph-from-source.js');
  const analysis = analyse({ project: given, entries });
  const files = analysis.programs.map(({ project }) => project.tsconfig);
  return { graph: graphFromSource(analysis), files, title: basename(analysis.folder) };
}

function readSaved(file: string): Input {
  return { graph: readSavedGraph(file), files: [file], title: basename(file) };
}

function render(graph: SourceGraph, format: Format, title: string): string {
  if (format === 'html') return toHtml(graph, title);
  if (format === 'json') return JSON.stringify(graph, null, 2);
  const diagram = formatGraph(
    { ...graph, edges: graph.edges.map((edge) => ({ ...edge, lazy: isDashed(edge) })) },
    format,
  );
  if (!graph.unchecked) return diagram;
  return `${diagram}\n${format === 'dot' ? '//' : '%%'} ${describeUnchecked(graph.unchecked)}: heddle check says where`;
}

export const command: Command = { help, run };
