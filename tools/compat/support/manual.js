// Writes the parts of docs/tools/toolchains.md that come from the suite's own data.
import { FORMS } from '../forms.js';
import * as recipes from '../recipes.js';
import { MISTAKES, TOOLCHAINS } from '../toolchains.js';
import { versionOf } from './programs.js';

const fence = (language, text) => `\`\`\`${language}\n${text.trim()}\n\`\`\``;

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function results() {
  const forms = Object.keys(FORMS);
  const cells = TOOLCHAINS.flatMap(({ expected }) => forms.map((form) => expected[form]));
  const notes = [...new Set(cells)].filter(Boolean);
  const cell = (outcome) =>
    outcome ? `${outcome.label} (${notes.indexOf(outcome) + 1})` : 'works';
  const head = ['Toolchain', 'Version', ...forms.map((form) => FORMS[form].title)];
  const rows = TOOLCHAINS.map(({ name, tool, expected }) => [
    name,
    tool ? versionOf(tool) : '',
    ...forms.map((form) => cell(expected[form])),
  ]);
  const list = notes.map(
    ({ message, cure }, index) => `${index + 1}. \`${message}\`\\\n   ${cure}`,
  );
  return `${table(head, rows)}\n\n${list.join('\n')}`;
}

function files(recipe, form) {
  return Object.entries(recipe.files(form.options))
    .map(
      ([name, text]) => `\`${name}\`:\n\n${fence(name.match(/\.(js|html)$/)?.[1] ?? 'json', text)}`,
    )
    .join('\n\n');
}

function setUp(recipe) {
  const { install, build, run } = recipe;
  const lines = [install && `npm install --save-dev ${install}`, build, run].filter(Boolean);
  return `${files(recipe, FORMS.accessor)}\n\n${fence('sh', lines.join('\n'))}`;
}

const recipeOf = (name) => (name === 'swc' ? recipes.swc('2023-11') : recipes[name]);

const SECTIONS = {
  results,
  forms: () =>
    table(
      ['Column', 'A member is written', 'Added to `compilerOptions`'],
      Object.values(FORMS).map(({ title, example, options }) => [
        title,
        `\`${example}\``,
        Object.entries(options)
          .map(([name, value]) => `\`"${name}": ${value}\``)
          .join(', '),
      ]),
    ),
  mistakes: () =>
    table(
      ['Set-up', 'At run time', 'Fix'],
      MISTAKES.map(({ name, message, cure }) => [name, `\`${message}\``, cure]),
    ),
  policy: () => fence('text', `Content-Security-Policy: ${recipes.POLICY}`),
  recipe: (name) => setUp(recipeOf(name)),
  reflection: (name) => files(recipeOf(name), FORMS.reflected),
};

/** Fills in what lies between each `<!-- suite: section argument -->` and `<!-- end -->`. */
export function fillIn(page) {
  return page.replace(
    /(<!-- suite: (\w+) ?(\w*) -->).*?(<!-- end -->)/gs,
    (_, start, section, argument, end) => `${start}\n\n${SECTIONS[section](argument)}\n\n${end}`,
  );
}
