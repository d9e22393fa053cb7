import { afterAll, describe, expect, test } from 'vitest';
import { hasChromium } from '../chromium.mjs';
import { FORMS, programOf } from './forms.js';
import { forBundler } from './recipes.js';
import { closeBrowser } from './support/page.js';
import { execute, NODE_VERSIONS } from './support/programs.js';
import { createProject, runRecipe } from './support/project.js';
import { MISTAKES, TOOLCHAINS } from './toolchains.js';

const hasBrowser = hasChromium('the compatibility tests in a browser');

afterAll(closeBrowser);

async function attempt(context, recipe, form) {
  const { source, checks } = programOf(form, recipe);
  const entry = recipe.testImports ? 'src/main.test.ts' : 'src/main.ts';
  const files = { ...recipe.files(form.options), [entry]: source };
  const folder = await createProject(context, files, recipe);
  return { files, checks, results: await runRecipe(recipe, folder) };
}

/** The lines that the program printed, without those of a test runner. */
const reportOf = (output) => output.match(/(?<=^ *)(passed: .*|failed: .*|finished)$/gm) ?? [];

const allPassed = (checks) => [...checks.map((name) => `passed: ${name}`), 'finished'];

/** What `heddle check` says of the project's decorators. */
async function decoratorErrors(context, files) {
  const folder = await createProject(context, files);
  const { status, output } = await execute('heddle check --json', folder, NODE_VERSIONS[0]);
  expect(status, output).toBe(1);
  return JSON.parse(output)
    .findings.filter(({ code, severity }) => code === 'DECORATOR' && severity === 'error')
    .map(({ message }) => message);
}

const ASSERTIONS = {
  works({ status, output }, checks) {
    expect(reportOf(output)).toEqual(allPassed(checks));
    expect(status).toBe(0);
  },
  // Only the check that uses a plain `new` fails: all the others have a container build the object.
  check({ output }, checks) {
    const [, ...others] = allPassed(checks);
    const silent = 'failed: a plain new: expected hello, got undefined';
    expect(reportOf(output)).toEqual([silent, ...others]);
  },
  error({ output }, _, { message }) {
    // Thrown where a class is defined, the error ends the program before its first check.
    const [first = output.match(/^\S*\s?\[?_?DIError\]?: .*/m)?.[0]] = reportOf(output);
    expect(first).toContain(message);
  },
  refused({ status, output, step }, _, outcome) {
    expect(output).toContain(outcome.message);
    expect(step === 'build' ? step : 'run').toBe(outcome.step);
    expect(reportOf(output)).toEqual([]);
    expect(status).not.toBe(0);
  },
};

describe.concurrent.for(TOOLCHAINS)('$name', ({ recipe, expected }) => {
  for (const [id, form] of Object.entries(FORMS)) {
    const outcome = expected[id] ?? { label: 'works' };

    test.runIf(hasBrowser || !recipe.browser)(`${id}: ${outcome.label}`, async (context) => {
      const { files, checks, results } = await attempt(context, recipe, form);
      for (const result of results) {
        context.onTestFailed(() => console.error(`${result.step} printed:\n${result.output}`));
        ASSERTIONS[outcome.label](result, checks, outcome);
      }
      if (outcome.label !== 'check') return;
      // swc has no use for the tsconfig that its users keep for their editor.
      const project = { 'tsconfig.json': forBundler(form.options), ...files };
      expect(await decoratorErrors(context, project)).toContainEqual(
        expect.stringContaining(outcome.message),
      );
    });
  }
});

describe.concurrent('a mistaken set-up', () => {
  test.for(MISTAKES)('$name', async ({ recipe, message }, context) => {
    const { results } = await attempt(context, recipe, FORMS.accessor);
    for (const { output } of results) expect(output).toContain(message);
  });
});
