import { expect, test } from 'vitest';
import { generateFrom } from './project.js';

const TRANSIENT = "registerClass(Cart, [], { lifetime: 'transient' });";

test.each([
  ['a delimiter in a heading', 'class,import,"a, b",lifetime\nCart,./a.js,x,transient'],
  ['a line break in a heading', '"a\n""b""";class;import;lifetime\nx;Cart;./a.js;transient'],
  ['an unclosed quote in the title', '"Shop\nclass,import,lifetime\nCart,./a.js,transient'],
])('with %s, the columns keep their places', async (_, text) => {
  const { status, stdout } = await generateFrom('m.csv', text);
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining(TRANSIENT) });
});

test.each([
  ['m.csv', '# class, import\n#,class,import,lifetime\n1,Cart,./a.js,transient\n2,,,'],
  ['m.csv', '#class,import,lifetime\n# carts, and what they need\nCart,./a.js,transient'],
  ['m.csv', '#,class,import\nclass,import,lifetime\nCart,./a.js,transient'],
  [
    'm.yaml',
    'version:\nmodule:\nx-a: &a {import: ./a.js}\n.b: &b {lifetime: transient}\n' +
      'services:\n  - <<: [*a, *b]\n    class: Cart\n    x-owner: Sales',
  ],
])('%s %j is read with no warning', async (name, text) => {
  expect(await generateFrom(name, text)).toEqual({
    status: 0,
    stdout: expect.stringContaining(TRANSIENT),
    stderr: '',
  });
});

test('a skipped row that looks whole gets a warning', async () => {
  const text = 'notes,class,import\n#1 priority,Clock,./a.js\n"#2, soon",Till,till\nok,Cart,./a.js';
  const { status, stdout, stderr } = await generateFrom('m.csv', text);
  expect(status).toBe(0);
  expect(stdout).not.toMatch(/Clock|Till/);
  expect(stderr.match(/m\.csv:\d: warning: This row starts with #/g)).toHaveLength(2);
});

test('a name that YAML takes for a number keeps its spelling', async () => {
  const { stdout } = await generateFrom('m.yaml', '- { class: Api, import: ./a.js, name: 1.10 }');
  expect(stdout).toContain("named(Api, '1.10')");
});
