import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { rows } from './app/rows.js';
import { heddleModes } from './libraries/heddle.js';
import type { Build, Library } from './libraries/library.js';
import { peers } from './libraries/peers.js';
import { FRAMEWORKS } from './measure/servers.js';

export interface Options {
  /** Names of rows, of frameworks, `growth` and `size`. */
  readonly rows: ReadonlySet<string>;
  readonly libraries: readonly Library[];
  readonly rounds: number;
  /** Words that pick lines of the growth table. */
  readonly growth?: readonly string[];
  readonly profileFolder?: string;
  readonly isQuick: boolean;
  readonly writesDocs: boolean;
}

const ROUNDS = 5;

function pick(flag: string, names: string[], known: string[]): string[] {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw new Error(`${flag} has no "${unknown}". Choose from: ${known.join(', ')}.`);
}

function buildOf(argument: string): Build {
  const [, id, path] = /^(\w[\w.-]*)=(.+)$/.exec(argument) ?? [];
  if (!id || !path) throw new Error(`--core takes label=folder, not "${argument}".`);
  const folder = resolve(path);
  if (!['package.json', 'dist'].every((name) => existsSync(join(folder, name)))) {
    throw new Error(`--core ${id}: ${folder} must hold the package.json and dist of @heddle/core.`);
  }
  return { id, folder };
}

/** A build that `--core` names always runs, in its default mode unless `names` has another. */
function librariesOf(names: string[] | undefined, others: Build[]): Library[] {
  const all = [...[{ id: 'heddle' }, ...others].flatMap(heddleModes), ...peers];
  const ids = all.map(({ id }) => id);
  const twice = ids.find((id, at) => ids.indexOf(id) !== at);
  if (twice) throw new Error(`The name "${twice}" is taken. Give --core another label.`);
  if (!names) return all.filter(({ build, isTuned }) => !build?.folder || !isTuned);

  const wanted = pick('--libraries', names, ids);
  const chosen = all.filter(({ id }) => wanted.includes(id));
  const unnamed = others.filter((other) => !chosen.some(({ build }) => build === other));
  return all.filter((each) => chosen.includes(each) || unnamed.some(({ id }) => id === each.id));
}

/** Reads the command line, and throws an error for the user if it is wrong. */
export function optionsOf(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      rows: { type: 'string' },
      libraries: { type: 'string' },
      rounds: { type: 'string' },
      core: { type: 'string', multiple: true },
      growth: { type: 'string' },
      profile: { type: 'string' },
      quick: { type: 'boolean' },
      write: { type: 'boolean' },
    },
  });
  const { quick = false, write = false } = values;
  const rounds = Number(values.rounds ?? (quick ? 1 : ROUNDS));
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new Error('--rounds must be a whole number, 1 or more.');
  }
  const isPartial = Object.keys(values).some((flag) => flag !== 'write' && flag !== 'rounds');
  if (write && (isPartial || rounds < ROUNDS)) {
    throw new Error(
      `--write needs a full run: give it no flag but --rounds, of ${ROUNDS} or more.`,
    );
  }

  const known = [...rows.map(({ id }) => id), ...Object.keys(FRAMEWORKS), 'growth', 'size'];
  const growth = values.growth?.split(',');
  const named = pick('--rows', values.rows?.split(',') ?? (growth ? [] : known), known);
  return {
    rows: new Set(growth ? [...named, 'growth'] : named),
    libraries: librariesOf(values.libraries?.split(','), (values.core ?? []).map(buildOf)),
    rounds,
    growth,
    profileFolder: values.profile,
    isQuick: quick,
    writesDocs: write,
  };
}
