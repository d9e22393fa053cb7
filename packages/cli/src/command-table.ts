import type { Command } from './command.js';

interface Entry {
  readonly summary: string;
  /** A dynamic import, so that a command pays only for the libraries it uses. */
  readonly load: () => Promise<{ command: Command }>;
}

/** Every command, in the order that `heddle --help` lists them. */
export const commands = new Map<string, Entry>([
  [
    'check',
    {
      summary: 'Find wiring faults in the source, without running it',
      load: () => import('./commands/check.js'),
    },
  ],
  [
    'graph',
    {
      summary: 'Draw the dependency graph, from the source or a saved graph',
      load: () => import('./commands/graph.js'),
    },
  ],
  [
    'generate',
    {
      summary: 'Write a typed module from a YAML or CSV manifest',
      load: () => import('./commands/generate.js'),
    },
  ],
]);
