// The rows of the table in docs/tools/toolchains.md. A form that a row does not list has to work.
import { FORMS } from './forms.js';
import * as outcomes from './outcomes.js';
import * as recipes from './recipes.js';

const usual = { definedField: outcomes.hiddenField };
const likeEsbuild = { ...usual, reflected: outcomes.noMetadata };
const likeSwc = { ...usual, legacyAccessor: outcomes.accessorLeftIn };
const decorated = Object.keys(FORMS).filter((form) => form !== 'undecorated');

/** `tool` is the installed package whose version the table shows. */
const row = (name, tool, recipe, expected) => ({ name, tool, recipe, expected });

export const TOOLCHAINS = [
  row('tsc 6', 'typescript', recipes.tsc, usual),
  row('tsc 7', 'ts7', { ...recipes.tsc, build: 'npx tsc7' }, usual),
  row('esbuild', 'esbuild', recipes.esbuild, likeEsbuild),
  row(
    'esbuild, minified',
    'esbuild',
    { ...recipes.esbuild, build: `${recipes.esbuild.build} --minify` },
    likeEsbuild,
  ),
  row('tsx', 'tsx', recipes.tsx, likeEsbuild),
  row('swc, `2023-11`', '@swc/core', recipes.swc('2023-11'), likeSwc),
  row('swc, `2022-03`', '@swc/core', recipes.swc('2022-03'), {
    ...likeSwc,
    field: outcomes.fieldDefinedLate,
  }),
  row('Babel', '@babel/core', recipes.babel, {
    field: outcomes.fieldInBabel,
    legacyAccessor: outcomes.accessorInBabel,
  }),
  row('Vite', 'vite', recipes.vite, usual),
  row('Vite, in Chromium', 'vite', recipes.page, usual),
  row('Vitest', 'vitest', recipes.vitest, usual),
  row('Jest, CommonJS', 'jest', recipes.jest, usual),
  row('Bun', 'bun', recipes.bun, { legacyAccessor: outcomes.accessorInBun }),
  row('Deno', 'deno', recipes.deno, {
    ...likeSwc,
    field: outcomes.fieldHookIgnored,
    legacyField: outcomes.hiddenField,
  }),
  row(
    'Node 24, type stripping',
    undefined,
    recipes.typeStripping,
    Object.fromEntries(decorated.map((form) => [form, outcomes.notStripped])),
  ),
];

/** Set-ups that differ from a recipe in one point, and break a program with `accessor`. */
export const MISTAKES = [
  {
    name: 'tsc with `"target": "ESNext"`',
    recipe: { ...recipes.tsc, files: () => recipes.tsc.files({ target: 'ESNext' }) },
    message: outcomes.UNPARSED,
    cure: 'Set `target` to `ES2022`, or another year.',
  },
  {
    name: 'esbuild with no `--target`',
    recipe: { ...recipes.esbuild, build: recipes.esbuild.build.replace(/ --target=\w+/, '') },
    message: outcomes.UNPARSED,
    cure: 'Pass `--target=es2022`.',
  },
  {
    name: 'Vite with no plugin',
    recipe: { ...recipes.vite, files: recipes.esbuild.files },
    message: outcomes.UNPARSED,
    cure: 'Add the plugin of `@heddle/vite`.',
  },
  {
    name: 'swc with inline helpers, and a decorated `accessor #name`',
    recipe: recipes.swc('2023-11', false),
    message: 'desc is not defined',
    cure: 'Set `externalHelpers`, and install `@swc/helpers`.',
  },
];
