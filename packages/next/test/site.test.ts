// One app, under each bundler, built and in development. The tests of one server share its journal,
// so each uses names of its own.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { crowd } from './crowd.js';
import { Project } from './project.js';

const KEYS =
  'Abstract,Expression,Mixed,Wrapped,renamed,Anonymous,Backup,Legacy,Pool,twin0,twin1,static,inner,named,plugin';

/** Requests with this cookie take the async branch of the fixture's hook. */
const signedIn = (user: string) => ({ headers: { cookie: `session=${user}; account=${user}` } });
const refused = (reason: string) =>
  expect.stringMatching(new RegExp(`^NO_SCOPE: .*${reason}`, 's'));

describe.each([
  ['turbopack', 'start'],
  ['webpack', 'start'],
  ['turbopack', 'dev'],
  ['webpack', 'dev'],
] as const)('%s %s', (bundler, command) => {
  let site: Project;
  const journal = async (about: RegExp) =>
    ((await site.json('/api/journal')) as string[]).filter((line) => about.test(line));

  /** What the services have said of starting and stopping, in the build's processes too. */
  const life = () => site.output.match(/(?<=^life: ).*/gm) ?? [];

  beforeAll(async () => {
    site = new Project('site', bundler);
    if (command === 'start') await site.build();
    await site.serve(command);
  });
  afterAll(() => site.remove());

  test('keys registered at launch resolve in pages, routes and the proxy', async () => {
    expect(await site.page('/', 'Ada')).toMatchObject({ greeting: 'Hello, Ada', keys: KEYS });
    expect(await site.json('/api/keys')).toBe(KEYS);
    expect(await site.text('/proxied', 'Lin')).toBe('Hello, Lin');
  });

  test('a @Service is one instance in all bundles, with its init and its name', async () => {
    const { till } = await site.page('/');
    expect(till).toMatch(/^pounds, first motto, for CashTill, for CashTill, 0\.\d+$/);
    expect(await site.json('/api/till')).toBe(till);
  });

  test("a scoped @Service is each user's own, and is refused in a cache", async () => {
    for (const user of ['Ada', 'Lin']) {
      expect(await site.json('/api/basket', user)).toEqual([user, refused('unstable_cache')]);
    }
  });

  test('the server starts every service, and a worker only what its pages resolve', async () => {
    expect(await site.page('/prices/tea')).toEqual({ prices: 'loaded' });
    expect(life()).toEqual(['consumer started']);
    const warned = new Set(site.output.match(/(?<=Heddle: the start hook of )\w+/g));
    expect([...warned]).toEqual(command === 'start' ? ['Prices'] : []);
    expect(await site.json('/api/health')).toMatchObject({
      healthy: true,
      checks: [{ name: 'Consumer', healthy: true }],
    });
  });

  test('instanceof holds for objects and errors made in another bundle', async () => {
    expect(await site.json('/api/instances')).toEqual([true, true, false]);
  });

  test('an error names its key', async () => {
    expect(await site.json('/api/missing')).toMatch(/^NOT_REGISTERED: NeverRegistered is not/);
  });

  test('30 users at once each get their own scope, disposed once', async () => {
    const users = Array.from({ length: 30 }, (_, i) => `crowd${i}`);
    const answers = await Promise.all(
      users.map(async (user, i) =>
        i % 2 ? site.json('/api/greet', user) : (await site.page('/', user)).streamed,
      ),
    );
    expect(answers).toEqual(users.map((user) => `Hello, ${user}`));
    await expect
      .poll(async () => (await journal(/crowd/)).sort())
      .toEqual(users.map((user) => `disposed ${user}`).sort());
  });

  test('an action shares its scope with the page that is rendered after it', async () => {
    const body = new FormData();
    body.set(/\$ACTION_ID_\w+/.exec(await site.text('/'))![0], '');
    const { visit } = await site.page('/', 'actor', { method: 'POST', body });
    await expect.poll(() => journal(/actor/)).toEqual([`acted in ${visit}`, 'disposed actor']);
  });

  test('a scoped factory can await cookies()', async () => {
    const headers = { cookie: 'account=savings' };
    expect(await site.json('/api/account', 'Ada', { headers })).toBe('savings');
  });

  test('a singleton cannot keep a user, even after an await', async () => {
    expect(await site.json('/api/hoard', 'Ada')).toMatch(/^CAPTIVE/);
  });

  test('the scope outlives after() callbacks, nested and failing ones too', async () => {
    await site.json('/api/after-callbacks', 'caller');
    await expect
      .poll(() => journal(/caller|DISPOSED/))
      .toEqual(['callback read caller', 'nested read caller', 'disposed caller']);
  });

  test('the scope outlives a promise given to after() before its first use', async () => {
    await site.json('/api/after-promise', 'promiser');
    await site.json('/api/open?gate=promise');
    await expect
      .poll(() => journal(/promiser|DISPOSED/))
      .toEqual(['first read promiser', 'second read promiser', 'disposed promiser']);
  });

  test('a client that hangs up does not take the scope from its handler', async () => {
    const client = new AbortController();
    const response = site.fetch('/api/hang-up', 'leaver', { signal: client.signal });
    await expect.poll(() => journal(/leaver/)).toEqual(['before read leaver']);
    client.abort();
    await expect(response).rejects.toThrow('abort');
    await expect
      .poll(() => journal(/leaver|DISPOSED/))
      .toEqual(['before read leaver', 'later read leaver', 'disposed leaver']);
  });

  test('a failed disposal is logged, and fails no request', async () => {
    expect(await site.json('/api/greet', 'clumsy')).toBe('Hello, clumsy');
    await expect.poll(() => site.output).toContain("disposing a request's scope failed");
  });

  test.each([
    ['use-cache', "inside 'use cache'"],
    ['unstable-cache', 'inside unstable_cache'],
  ])('%s can read no user, even through an explicit scope', async (probe, reason) => {
    for (const user of ['Ada', 'Lin']) {
      const { reads, ...rest } = await site.json(`/api/${probe}`, user);
      expect(rest).toEqual({ before: user, motto: 'first motto', after: user });
      expect(reads).toEqual(Array(15).fill(refused(reason)));
    }
  });

  test.each(['/', '/api/door'])(
    'redirect() and notFound() work from factories in %s',
    async (path) => {
      const outcome = async (door: string, user?: string) => {
        const response = await site.fetch(`${path}?door=${door}`, user);
        await response.text();
        return [response.status, response.headers.get('location')];
      };
      expect(await outcome('login')).toEqual([307, '/login']);
      expect(await outcome('late')).toEqual([307, '/later']);
      expect(await outcome('missing')).toEqual([404, null]);
      expect(await outcome('missing', 'banned')).toEqual([307, '/banned']);
    },
  );

  // First of the tests that override Tenant, so that no earlier request has shown that one does.
  test.each(['use-cache', 'unstable-cache'])(
    "%s does not get the root's value of a key that the request overrides",
    async (cache) => {
      const headers = { 'x-tenant': 'acme' };
      expect(await site.json(`/api/tenant-in-${cache}`, 'Ada', { headers })).toEqual([
        ...Array(3).fill(refused('Tenant .*cache')),
        refused('Account'),
        'read default',
        'read undefined',
      ]);
      // `next dev` repeats what is logged in a cache, behind a label.
      expect(site.output.match(/(?<=^Heddle: the request hook overrides )\w+/gm)).toEqual([
        'Tenant',
      ]);
    },
  );

  test("a key that one handler overrides is refused in that request's caches alone", async () => {
    expect(await site.json('/api/theme?own')).toEqual(refused('unstable_cache'));
    expect(await site.json('/api/theme')).toBe('read light');
  });

  test.each([
    ['/optional', 'Ada'],
    ['/hook-only', 'Ada&#x27;s badge'],
  ])('an optional read bakes no default into %s', async (path, value) => {
    expect(await site.page(path, 'Ada')).toEqual({ value });
  });

  test('a singleton cannot read cookies() or headers(), nor can what its member keeps', async () => {
    const failure = expect.stringMatching(/^FACTORY_FAILED: .*outside a request scope/s);
    expect(await site.json('/api/snoop', 'Ada', signedIn('Ada'))).toEqual(Array(3).fill(failure));
  });

  test('a layout and its page wait for one run of an async hook, which may redirect', async () => {
    expect(await site.page('/me', '', signedIn('once'))).toEqual({ me: 'once once' });
    expect(await journal(/looked up once/)).toHaveLength(1);
    const response = await site.fetch('/me', '', signedIn('expired'));
    await response.text();
    expect([response.status, response.headers.get('location')]).toEqual([307, '/login']);
  });

  test('until an async hook has finished, only singletons can be used', async () => {
    expect(await site.json('/api/early', '', signedIn('Ada'))).toEqual({
      before: [
        'read first motto',
        ...Array(3).fill(refused('app.forRequest')),
        refused('Account'),
        refused('Badge'),
      ],
      after: 'Ada',
      isCurrent: true,
    });
  });

  test('a sign-in changes the user of its own request, and of no other', async () => {
    const body = new FormData();
    body.set(/\$ACTION_ID_\w+/.exec(await site.text('/me', '', signedIn('Ada')))![0], '');
    const post = { method: 'POST', body, ...signedIn('Ada') };
    expect(await site.page('/me', '', post)).toEqual({ me: 'carol carol' });
    expect(await site.page('/me', '', signedIn('Lin'))).toEqual({ me: 'Lin Lin' });
  });

  test.each([
    ['bound', ['Ada', 'Ada', 'Ada', true]],
    ['direct', 'Ada'],
  ])("a callback that another user triggers has its own user's cookies: %s", async (how, seen) => {
    const heard = site.json(`/api/listen?how=${how}`, '', signedIn('Ada'));
    await site.json(`/api/wait?gate=${how}`);
    expect(await site.json('/api/emit', '', signedIn('Lin'))).toBe(1);
    expect(await heard).toEqual(seen);
  });

  test('work that first uses Heddle after its request has ended cannot write to the root', async () => {
    await site.json('/api/late');
    await expect
      .poll(() => journal(/latecomer/))
      .toEqual([expect.stringContaining('NO_SCOPE'), expect.stringMatching(/DISPOSED.*has ended/)]);
  });

  test.each([1, 2])('users read, write, queue and hang up at once (seed %i)', async (seed) => {
    const visitors = crowd(seed, 24);
    await Promise.all(
      visitors.map(async ({ user, path, hangsUp }) => {
        const client = new AbortController();
        const answer = site.text(path, '', { ...signedIn(user), signal: client.signal });
        if (!hangsUp) return expect(await answer).toContain(user);
        await site.json(`/api/wait?gate=${user}`);
        client.abort();
        await expect(answer).rejects.toThrow('abort');
      }),
    );
    const everyone = new RegExp(`seed${seed}-`);
    await expect.poll(() => journal(new RegExp(`^disposed seed${seed}-`))).toHaveLength(24);
    const lines = await journal(everyone);
    for (const { user, expected } of visitors) {
      expect(lines.filter((line) => line.includes(user))).toEqual(expected);
    }
  });

  test('a prerendered page has singletons, and a client component its own scope', async () => {
    expect(await site.page('/isr')).toMatchObject({
      motto: 'first motto',
      colour: 'teal',
      finish: 'matt',
    });
  });

  test('all of that took one bootstrap', async () => {
    expect(await journal(/^bootstrap/)).toHaveLength(1);
  });

  if (command === 'start') {
    /** What Lin is served once a request of Ada's has made Next render again. */
    async function regenerated(read: (user: string) => Promise<Record<string, string>>) {
      const { rendered } = await read('Ada');
      await expect.poll(async () => (await read('Ada')).rendered).not.toBe(rendered);
      return read('Lin');
    }

    test('an ISR page cannot read the user whose request regenerates it', async () => {
      const { user } = await regenerated((name) => site.page('/isr', name));
      expect(user).toMatch(/^NO_SCOPE: .*ISR.*await connection\(\)/);
    });

    test('nor can an ISR route, or the body that it streams', async () => {
      const { early, late } = await regenerated((name) => site.json('/api/isr', name));
      expect(early).toMatch(/^NO_SCOPE: .*ISR/);
      expect(late).toMatch(/^NO_SCOPE: /);
    });

    test('nor can a route that is forced to be static', async () => {
      const read = await site.json('/api/forced', 'Ada', { method: 'POST' });
      expect(read).toMatch(/^NO_SCOPE: .*`dynamic` setting/s);
    });

    test("the browser's code has the names of keys, and no paths", () => {
      const code = site.browserCode();
      expect(code).toContain('"PaintBrush"');
      expect(code).not.toContain('widget.tsx');
    });

    // Last, as it ends the server.
    test('SIGTERM finishes requests and their after() work, then stops, then disposes', async () => {
      const answer = site.json('/api/last-request', 'Ada', { headers: { connection: 'close' } });
      await site.json('/api/wait?gate=last');
      await site.stopServer();
      expect(await answer).toBe('Hello, Ada');
      expect(life()).toEqual([
        'consumer started',
        'after() read first motto',
        'consumer stopped',
        'queue closed',
      ]);
    });
  } else {
    test('editing a class gives the new code and disposes the old instance', async () => {
      site.edit('services/greeter.ts', 'Hello', 'Howdy');
      await expect.poll(async () => (await site.page('/', 'Ada')).greeting).toBe('Howdy, Ada');
      expect(await site.json('/api/greet', 'Lin')).toBe('Howdy, Lin');
      expect(await journal(/^bootstrap|greeter/)).toEqual([
        'bootstrap',
        'closed the greeter that says Hello',
        'bootstrap',
      ]);
      expect(life()).toEqual([
        'consumer started',
        'consumer stopped',
        'queue closed',
        'consumer started',
      ]);
    });

    test('so does editing a file that only the bootstrap imports, and undoing that', async () => {
      site.edit('services/motto.ts', 'first', 'second');
      await expect.poll(() => site.json('/api/motto')).toBe('second motto');
      site.edit('services/motto.ts', 'second', 'first');
      await expect.poll(async () => (await site.page('/')).motto).toBe('first motto');
      expect(await journal(/^bootstrap/)).toHaveLength(4);
    });

    test('editing a page keeps the services', async () => {
      site.edit('app/page.tsx', 'first title', 'second title');
      await expect.poll(async () => (await site.page('/')).title).toBe('second title');
      expect(await journal(/^bootstrap/)).toHaveLength(4);
    });

    test('editing a route handler still takes effect', async () => {
      site.edit('app/api/[probe]/route.ts', 'motto: () => inject(Motto)', 'motto: () => 42');
      await expect.poll(() => site.json('/api/motto')).toBe(42);
      expect(await journal(/^bootstrap/)).toHaveLength(4);
    });

    test("editing a token's default gives the new value", async () => {
      site.edit('services/weather.ts', 'sunny', 'rainy');
      await expect.poll(async () => (await site.page('/')).weather).toBe('rainy');
    });

    test('editing a @Service gives one new instance, and disposes the old one', async () => {
      await site.json('/api/till');
      const closed = (await journal(/till of pounds/)).length;
      site.edit('services/till.ts', 'pounds', 'euros');
      await expect.poll(async () => (await site.page('/')).till).toMatch(/^euros/);
      expect(await site.json('/api/till')).toBe((await site.page('/')).till);
      expect(await journal(/till of pounds/)).toHaveLength(closed + 1);
    });

    test('an edit that breaks the bootstrap is reported, and the next one mends it', async () => {
      site.edit('services/app.ts', 'await pause(20);', "throw new Error('no database');");
      await expect.poll(async () => (await site.fetch('/')).text()).toContain('no database');
      site.edit('services/app.ts', "throw new Error('no database');", 'await pause(20);');
      await expect.poll(async () => (await site.page('/', 'Ada')).greeting).toBe('Howdy, Ada');
    });
  }
});
