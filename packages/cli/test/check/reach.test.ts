import { describe, expect, test } from 'vitest';
import { run } from '../support/heddle.js';
import { check, CORE, expectMarks, writeProject } from './project.js';

const KEYS = `${CORE}\nexport const Db = token('Db'), Queue = token('Queue');`;
const IMPORTS = `${CORE}\nimport { Db, Queue } from './keys.js';\ndeclare const flag: boolean;`;
const MODULE = `${IMPORTS}
  export class Repo { @Injected(Db) accessor db!: unknown; }
  export const db: Module = { name: 'db', register: (c) => c.registerInstance(Db, 1) };`;
const manifest = (fields: object) => JSON.stringify({ name: 'app', type: 'module', ...fields });

describe('a registration that never runs', () => {
  const main = (code: string, mark: string) =>
    `${IMPORTS}\n${code}\ninject(Db); ${mark && `// ${mark} NOT_REGISTERED`}`;

  test.each([
    ['in a module that nothing imports', MODULE, ''],
    [
      'in a module that is never added',
      MODULE,
      `import { db } from './db.js'; console.log(db.name);`,
    ],
    [
      'in a module that only an unused one depends on',
      MODULE,
      `import { db } from './db.js'; const all = { name: 'all', dependsOn: [db], register() {} };`,
    ],
    [
      'in a function that nothing calls',
      `${IMPORTS}\nexport const wire = () => UnifiedDI.registerInstance(Db, 1);`,
      `import './db.js';`,
    ],
    ['in a file that nothing imports', `${IMPORTS}\nUnifiedDI.registerInstance(Db, 1);`, ''],
    [
      'behind an option that is off',
      MODULE,
      `import { db } from './db.js'; const start = ({ withDb = false }) => Container.shared.assemble(withDb ? [db] : []); start({});`,
    ],
  ])('satisfies nobody: %s', (_, db, code) => {
    const [finding] = expectMarks({ 'keys.ts': KEYS, 'db.ts': db, 'main.ts': main(code, 'error') });
    expect(finding?.message).toMatch(
      /^Db is registered only at db\.ts:\d+:\d+, in code that the application never runs/,
    );
  });

  test.each([
    ['added', `import { db } from './db.js'; await Container.bootstrap((c) => c.addModule(db));`],
    [
      'added under a condition',
      `import { db } from './db.js'; if (flag) Container.shared.assemble([db]);`,
    ],
    [
      'depended on',
      `import { db } from './db.js'; Container.shared.assemble([{ name: 'all', dependsOn: [db], register() {} }]);`,
    ],
    [
      'run by hand',
      `import * as all from './db.js'; [all.db].forEach((module) => module.register(Container.shared));`,
    ],
    ['imported late', `Container.shared.assemble([await import('./db.js').then((m) => m.db)]);`],
    [
      'imported by a pattern',
      'declare const name: string; Container.shared.assemble([(await import(`./d${name}.js`)).db]);',
    ],
    [
      'found by a glob',
      `Container.shared.assemble(Object.values(import.meta.glob('./d*.ts', { eager: true })).map((m) => m.db));`,
    ],
    [
      'handed to a library',
      `import { db } from './db.js'; declare function start(...modules: Module[]): void; start(db);`,
    ],
  ])('is no fault once its module is %s', (_, code) => {
    expectMarks({ 'keys.ts': KEYS, 'db.ts': MODULE, 'main.ts': main(code, '') });
  });

  test.each([
    [
      'a script preloads',
      'setup.ts',
      { scripts: { start: 'node --import ./dist/setup.js dist/main.js' } },
    ],
    ['a framework loads', 'instrumentation.ts', {}],
  ])('is no fault in a file that %s', (_, name, fields) => {
    const setup = `${IMPORTS}\nUnifiedDI.registerInstance(Db, 1);`;
    expectMarks({
      'package.json': manifest(fields),
      'keys.ts': KEYS,
      [name]: setup,
      'main.ts': main('', ''),
    });
  });

  test('is unchecked if the package exports it, or a module is loaded by a computed name', () => {
    const files = { 'keys.ts': KEYS, 'db.ts': MODULE, 'index.ts': `export * from './db.js';` };
    const [exported] = expectMarks({
      ...files,
      'package.json': manifest({ exports: './dist/index.js' }),
      'main.ts': main('', 'unchecked'),
    });
    expect(exported?.message).toContain('the package exports it');
    expectMarks({
      ...files,
      'main.ts': main(
        'Container.shared.assemble((await import(process.argv[2])).default);',
        'unchecked',
      ),
    });
  });

  test('is no fault in a library, whose readers do not run either', () => {
    const files = { 'keys.ts': KEYS, 'db.ts': MODULE, 'index.ts': `export * from './db.js';` };
    expectMarks({ ...files, 'package.json': manifest({ exports: './dist/index.js' }) });
    expectMarks(files);
  });
});

describe('containers', () => {
  const inMain = (code: string) =>
    expectMarks({
      'keys.ts': KEYS,
      'main.ts': `${IMPORTS}\nclass Repo { db = inject(Db); }\n${code}`,
    });

  test('a root singleton does not see a child, nor one root another', () => {
    const findings = expectMarks({
      'main.ts': `${CORE}
        const Db = token('Db'), Url = token('Url'), Name = token('Name');
        class Repo { @Injected(Db) accessor db!: unknown; } // error NOT_REGISTERED
        class Pool {}
        const root = new Container(), child = root.createChild();
        child.registerInstance(Db, 1);
        root.registerClass(Repo);
        root.registerClass(Pool, [Url]); // error NOT_REGISTERED
        new Container().registerInstance(Url, '');
        child.requireResolve(Repo); root.requireResolve(Pool);
        root.registerInstance(Name, '');
        root.run(() => inject(Name)); root.fork().requireResolve(Name);
        inject(Name); // error NOT_REGISTERED
        root.createChild().requireResolve(Db); // error NOT_REGISTERED`,
    });
    expect(findings[0]?.message).toBe(
      'Repo.db requires Db, which is registered at main.ts:6:32 in the child container from main.ts:5:47, which the root container from main.ts:5:22 cannot see.',
    );
  });

  test('what is built for its asker sees the asker', () => {
    inMain(`const root = new Container(), child = root.createChild();
      root.registerClass(Repo, [], { lifetime: 'transient' });
      child.registerInstance(Db, 1);
      child.createScope().requireResolve(Repo);`);
  });

  test('each call of a helper makes a container of its own', () => {
    expectMarks({
      'main.ts': `${CORE}
        const Db = token('Db');
        class Repo { db = inject(Db); } // error NOT_REGISTERED
        const make = () => { const c = new Container(); c.registerClass(Repo); return c; };
        const [one, two] = [make(), make()];
        one.registerInstance(Db, 1);
        one.requireResolve(Repo); two.requireResolve(Repo);`,
    });
  });

  test('a helper that keeps its container gives the same one', () => {
    inMain(`let kept: Container | undefined;
      const get = () => (kept ??= new Container());
      get().registerInstance(Db, 1);
      get().registerClass(Repo);
      get().requireResolve(Repo);`);
  });

  test('a child that a factory makes for each command sees its own keys and the root', () => {
    inMain(`const root = new Container(), Run = token<(queue: unknown) => unknown>('Run');
      class Command { repo = new Repo(); queue = inject(Queue); }
      root.registerInstance(Db, 1);
      root.registerClass(Command, [], { lifetime: 'transient' });
      root.registerLazy(Run, () => {
        const home = Container.current;
        return (queue) => {
          const child = home.createChild();
          child.registerInstance(Queue, queue);
          return child.requireResolve(Command);
        };
      });
      root.requireResolve(Run)(1);`);
  });

  test('children that are kept in a map, and a root that is kept on globalThis, give no error', () => {
    inMain(`const root: Container = ((globalThis as any).root ??= new Container());
      root.registerClass(Repo, [], { lifetime: 'hierarchy' });
      const tenants = new Map<string, Container>();
      function tenant(name: string) {
        let child = tenants.get(name);
        if (!child) {
          tenants.set(name, (child = root.createChild()));
          child.registerInstance(Db, name);
        }
        return child;
      }
      for (const name of ['a', 'b']) tenant(name).requireResolve(Repo);`);
  });

  test('a service that one of two roots never builds needs nothing there', () => {
    inMain(`const make = () => { const c = new Container(); c.registerClass(Repo); return c; };
      const one = make(); make();
      one.registerInstance(Db, 1);
      one.requireResolve(Repo);`);
  });

  test('a registration that is replaced needs nothing', () => {
    expectMarks({
      'main.ts': `${CORE}
        const Db = token('Db'), Store = token('Store'), c = new Container();
        c.registerLazy(Store, () => inject(Db)); // warning NOT_REGISTERED
        c.registerInstance(Store, 1);
        c.requireResolve(Store);`,
    });
  });

  test('a container that is given to a framework is the one that its callbacks read', () => {
    inMain(`declare function render(container: Container, page: () => unknown): void;
      const client = new Container();
      UnifiedDI.registerInstance(Queue, 1);
      client.registerInstance(Db, 1);
      render(client, () => [inject(Queue), new Repo()]);`);
  });

  test('where they cannot be told apart, it is unchecked', () => {
    inMain(`declare function later(callback: () => unknown): void;
      declare const some: Container;
      const root = new Container();
      root.registerClass(Repo); root.has(Repo);
      root.createChild().registerInstance(Queue, 1);
      later(() => inject(Queue)); // unchecked NOT_REGISTERED
      root.registerInstance(Db, 1);
      later(() => inject(Db));
      const Other = token('Other');
      some.registerInstance(Other, 1);
      root.requireResolve(Other); // unchecked NOT_REGISTERED`);
  });
});

describe('entry points', () => {
  const files = {
    'keys.ts': KEYS,
    'server.ts': `${IMPORTS}
      import { Report, Stats } from './shared.js';
      export interface Options {}
      UnifiedDI.registerInstance(Db, 1);
      new Report(); new Stats().fromDatabase();`,
    'shared.ts': `${IMPORTS}
      export class Report { @Injected(Db) accessor db!: unknown; }
      export class Stats { fromDatabase() { return inject(Db); } }
      export const job = () => inject(Db); // error NOT_REGISTERED`,
    'worker.ts': `import { Options } from './server.js';
      import { job } from './shared.js';
      job();`,
  };

  test('each is checked against the files that it imports, and for what it runs', () => {
    const findings = expectMarks(files, { entries: ['server.ts', 'worker.ts'] });
    expect(findings).toMatchObject([
      {
        entries: ['worker.ts'],
        message:
          'Db is registered only at server.ts:6:34, in a file that worker.ts does not import.',
      },
    ]);
  });

  test('the command takes --entry, and names it', async () => {
    const cwd = writeProject(files);
    expect((await check(cwd)).findings).toEqual([]);
    expect((await check(cwd, '--entry', 'server.ts')).summary).toEqual({
      files: 3,
      keys: 1,
      errors: 0,
      warnings: 0,
      unchecked: 0,
    });
    const { status, stdout } = await run(
      ['check', '--entry', 'server.ts', '--entry', 'worker.ts'],
      {
        cwd,
      },
    );
    expect([status, stdout]).toEqual([1, expect.stringContaining('\n  Entry: worker.ts\n')]);
    expect(await run(['check', '--entry', 'lost.ts'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('The entry lost.ts does not exist'),
    });
  });

  test("an entry's exports run, and what a setting or another key decides is unchecked", () => {
    expectMarks(
      {
        'keys.ts': KEYS,
        'server.ts': `${IMPORTS}\nUnifiedDI.registerInstance(Db, 1);`,
        'shared.ts': `${IMPORTS}
          export function start() {
            if (process.env.ROLE === 'server') inject(Db); // unchecked NOT_REGISTERED
            if (UnifiedDI.has(Queue)) inject(Db); // unchecked NOT_REGISTERED
          }`,
        'worker.ts': `${IMPORTS}
          import { start } from './shared.js';
          export default { fetch: () => inject(Db) }; // error NOT_REGISTERED
          start();`,
      },
      { entries: ['worker.ts'] },
    );
  });
});

describe('two modules that register one key', () => {
  const withModules = (second: string, code: string, mark = '') =>
    expectMarks({
      'keys.ts': KEYS,
      'main.ts': `${IMPORTS}
        const c = Container.shared, store = (c: Container) => c.registerInstance(Db, 1);
        const a: Module = { name: 'a', register: (c) => c.registerLazy(Db, () => 1) };
        const b: Module = { name: 'b', ${second} }; ${mark}
        ${code}
        inject(Db);`,
    });
  const plain = 'register: (c) => c.registerInstance(Db, 2)';

  test.each([
    [plain, 'c.assemble([a, b]);'],
    [plain, 'if (flag) { c.addModule(a); c.addModule(b); await c.buildModules(); }'],
    [plain, 'for (const each of [a, b]) c.assemble([each]);'],
    [
      'register: () => UnifiedDI.registerInstance(Db, 2)',
      'await c.bootstrap((c) => c.addModule(a).addModule(b));',
    ],
  ])('are an error: %s; %s', (second, code) => {
    const [finding] = withModules(second, code, '// error DUPLICATE');
    expect(finding?.message).toMatch(
      /^The modules a \(main\.ts:\d+:\d+\) and b both register Db\.$/,
    );
  });

  test.each([
    [
      `dependsOn: [{ name: 'between', dependsOn: [a], register() {} }], ${plain}`,
      'c.assemble([a, b]);',
    ],
    [`replaces: [Db], ${plain}`, 'c.assemble([b, a]);'],
    [plain, 'c.assemble([flag ? a : b]);'],
    [plain, 'if (flag) c.assemble([a]); else c.assemble([b]);'],
    [plain, 'c.assemble([a]); c.createChild().assemble([b]);'],
    [plain, 'c.assemble([a, a]); c.release(Db); c.assemble([b]);'],
    ['register(c) { if (!c.has(Db)) store(c); }', 'c.assemble([a, b]);'],
    ['register: (c) => c.decorate(Db, (inner) => inner)', 'c.assemble([a, b]);'],
  ])('are no error: %s; %s', (second, code) => {
    withModules(second, code);
  });
});
