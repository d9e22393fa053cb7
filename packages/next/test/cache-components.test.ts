// The other way of each choice: `cacheComponents`, `experimentalDecorators`, no instrumentation.ts,
// and a config that is a function.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Project } from './project.js';

describe.each(['start', 'dev'] as const)('next %s', (command) => {
  let site: Project;
  beforeAll(async () => {
    site = new Project('cache-components', 'turbopack');
    if (command === 'start') await site.build();
    await site.serve(command);
  });
  afterAll(() => site.remove());

  if (command === 'start') {
    test('a prerender waits for the bootstrap', () => {
      expect(site.output).toMatch(/◐ \/\s/);
    });

    test('an optional read bakes no default into the shell', async () => {
      expect((await site.page('/')).shell).toMatch(/UserName .*prerendering/s);
    });

    test('the edge runtime has a container and scopes of its own', async () => {
      const answers = await Promise.all(['Ada', 'Lin'].map((user) => site.text('/edge', user)));
      expect(answers).toEqual(['edge open Ada', 'edge open Lin']);
    });
  } else {
    test('the render that checks a page after its response has a scope too', async () => {
      await site.page('/', 'Eve');
      const renders = () => site.output.match(/(?<=rendered for )\w+/g) ?? [];
      await expect.poll(() => renders().length).toBeGreaterThan(1);
      expect(new Set(renders())).toEqual(new Set(['Eve']));
    });
  }

  test('experimental decorators work on a plain `new`, and on a @Service', async () => {
    expect(await site.page('/')).toMatchObject({ sign: 'open open', service: 'open' });
  });

  test('an async hook reads cookies()', async () => {
    const headers = { cookie: 'session=Eve' };
    expect((await site.page('/', 'guest', { headers })).live).toBe('Eve');
  });

  test('only the dynamic part of a page sees its user', async () => {
    for (const user of ['Ada', 'Lin']) {
      expect(await site.page('/', user)).toMatchObject({
        live: user,
        cached: expect.stringMatching(/UserName .*use cache/s),
      });
    }
  });
});
