// The other way of each choice: `cacheComponents`, `experimentalDecorators`, no instrumentation.ts,
// and a config that is a function.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Project } from './project.js';

let site: Project;
beforeAll(async () => {
  site = new Project('cache-components', 'turbopack');
  await site.build();
  await site.serve('start');
});
afterAll(() => site.remove());

test('a prerender waits for the bootstrap, and experimental decorators work on a plain `new`', async () => {
  expect(site.output).toMatch(/◐ \/\s/);
  expect((await site.page('/')).sign).toBe('open open');
});

test('only the dynamic part of a page sees its user', async () => {
  for (const user of ['Ada', 'Lin']) {
    expect(await site.page('/', user)).toMatchObject({
      live: user,
      cached: expect.stringMatching(/UserName .*use cache/s),
    });
  }
});
