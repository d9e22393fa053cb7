// The ways to write a program: the columns of the table in docs/tools/toolchains.md.
import { readFileSync } from 'node:fs';

const legacy = { experimentalDecorators: true, useDefineForClassFields: false };

/** `options` are what the form adds to tsconfig.json; `parts` are files of fixtures/. */
export const FORMS = {
  accessor: {
    title: '`accessor`',
    example: '@Injected(Key) accessor x!: T',
    parts: ['decorated', 'standard', 'private'],
    options: {},
  },
  field: {
    title: 'Field',
    example: '@Injected(Key) x!: T',
    parts: ['decorated', 'standard'],
    asFields: true,
    options: {},
  },
  legacyAccessor: {
    title: 'Experimental `accessor`',
    example: '@Injected(Key) accessor x!: T',
    parts: ['decorated'],
    options: { experimentalDecorators: true },
  },
  legacyField: {
    title: 'Experimental field',
    example: '@Injected(Key) x!: T',
    parts: ['decorated'],
    asFields: true,
    options: legacy,
  },
  definedField: {
    title: 'Experimental defined field',
    example: '@Injected(Key) x!: T',
    parts: ['decorated'],
    asFields: true,
    options: { ...legacy, useDefineForClassFields: true },
  },
  reflected: {
    title: 'Reflection',
    example: '@Injected() x!: Class',
    parts: ['reflected'],
    options: { ...legacy, emitDecoratorMetadata: true },
  },
  undecorated: {
    title: 'No decorators',
    example: 'x = injectLazy(Key)',
    parts: ['undecorated'],
    options: {},
  },
};

const read = (part) => readFileSync(new URL(`fixtures/${part}.ts`, import.meta.url), 'utf8');

const ENDINGS = {
  program: 'void runChecks();\n',
  test: "test('the program', async () => expect(await runChecks()).toBe(0));\n",
};

/** The source of a form for a toolchain, and the names of the checks in it. */
export function programOf(form, { browser, testImports }) {
  const hostParts = browser ? ['browser'] : form === FORMS.reflected ? [] : ['server'];
  const body = ['harness', ...form.parts, ...hostParts].map(read).join('\n');
  const ending = testImports
    ? `import { expect, test } from '${testImports}';\n${ENDINGS.test}`
    : ENDINGS.program;
  return {
    source: `${form.asFields ? body.replaceAll(' accessor ', ' ') : body}\n${ending}`,
    checks: Array.from(body.matchAll(/^check\('(.+?)'/gm), ([, name]) => name),
  };
}
