import { beforeAll, expect, test } from 'vitest';
import { referencePages } from '../src/api/pages.js';
import { readApi } from '../src/api/read.js';

let api;
let markdown;

beforeAll(async () => {
  api = await readApi();
  markdown = referencePages(api);
}, 300_000);

const pageOf = (path) => markdown.get(`/api/${path}.md`);

test('every parameter of a function or method is described', () => {
  // React's `children` needs no explanation.
  const isExplained = ({ name, text }) => text || name === 'children?';
  const undescribed = api.pages.flatMap(({ path, parameters = [] }) =>
    parameters
      .filter(({ text, fields }) => !text && !(fields.length > 0 && fields.every(isExplained)))
      .map(({ name }) => `${path} needs "@param ${name} - …"`),
  );
  expect(undescribed).toEqual([]);
});

test('no @param names a parameter that is not there', () => {
  const stale = api.pages.flatMap(({ path, parameters, signatures = [] }) =>
    signatures
      .flatMap(({ comment }) => [...comment.named('param').keys()])
      .filter((tag) => !parameters.some(({ name }) => name === tag))
      .map((tag) => `${path}: ${tag}`),
  );
  expect(stale).toEqual([]);
});

test('every function, class and method says what it does', () => {
  const silent = api.pages.filter(
    ({ kind, comment, signatures }) => kind !== 'type' && !(comment ?? signatures[0].comment).text,
  );
  expect(silent.map(({ path }) => path)).toEqual([]);
});

test('registerClass shows its deps, and each of its options', () => {
  const page = pageOf('core/Container/registerClass');
  expect(page).toContain('  deps?: Deps<ConstructorParameters<C>>,\n  options?: ClassOptions<');
  for (const option of ['as', 'lifetime', 'start', 'dispose']) {
    expect(page).toMatch(new RegExp(`  - \\*\\*\`${option}\\?\`\\*\\* .+<br>.`));
  }
});

test("signatures leave out the compiler's helpers", () => {
  expect(pageOf('core/Container/requireResolve')).toContain(
    '```ts\ncontainer.requireResolve<T>(key: Key<T>): T\n```\n\nReturns',
  );
  const noisy = api.pages
    .flatMap(({ signatures = [] }) => signatures.map(({ code }) => code))
    .filter((code) => /\b(Exact|NoInfer|Infer|Checked\w*|ForwardRefHint)<|\| K\b/.test(code));
  expect(noisy).toEqual([]);
});

test('a decorator in an example is not taken for a tag', () => {
  expect(pageOf('core/Service')).toMatch(/## Example\n\n```ts\n@Service\([^]*?class [^]*?```/);
});

test('UnifiedDI links to its methods and its diagnostics', () => {
  expect(pageOf('core/UnifiedDI')).toContain('(/api/core/Container/registerClass.md)');
  expect(pageOf('core/UnifiedDI')).toContain('(/api/core/validate.md)');
});

test('what is internal stays out', () => {
  expect(pageOf('core/Container')).toContain('new Container()');
  expect(pageOf('core/Container')).not.toContain('ContainerState');
});

test('no two pages would be one file where the file system ignores case', () => {
  expect(new Set(api.pages.map(({ path }) => path.toLowerCase())).size).toBe(api.pages.length);
});
