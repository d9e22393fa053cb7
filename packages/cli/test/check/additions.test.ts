import { expect, test } from 'vitest';
import { CORE, expectMarks, tsconfig } from './project.js';

const START = `${CORE}\nconst c = Container.shared;`;

test('optional keys, defaults and lists need no registration', () => {
  expectMarks({
    'main.ts': `${START}
      import { registeredKeys } from '@heddle/core';
      import { identifyKey, instanceOwner } from '@heddle/core/integration';
      const Gone = token('Gone'), Pens = token.list('Pens'), Empty = token.list('Empty');
      const Borrowed = token('Borrowed', { live: () => 1, dispose: false });
      class Pen {}
      class Page {
        @Injected(Gone, { default: () => inject(Borrowed) }) accessor level!: unknown;
        @Injected(Empty) accessor none!: unknown;
      }
      c.registerClass(Page, [optional(Gone), Pens], { dispose: false });
      c.registerClass(identifyKey(Pen, 'pen'));
      c.contribute(Pens, { key: Pen });
      c.contribute(Pens, { key: Gone }); // error NOT_REGISTERED
      c.wrapErrors = false;
      await c.disposeInstances([Gone, ...registeredKeys(c)]);
      instanceOwner(c, Gone);
      inject(Page);`,
  });
});

test('a cycle or a captive through a contributed key is found', () => {
  expectMarks({
    'main.ts': `${START}
      const Pens = token.list('Pens'), Users = token.list('Users');
      class Pen {} class User {} class Room {}
      c.registerClass(Pen, [Pens]);
      c.contribute(Pens, { key: Pen }); // error CYCLE
      c.registerClass(User, [], { lifetime: 'scoped' });
      c.contribute(Users, { key: User });
      c.registerClass(Room, [Users]); // error CAPTIVE
      inject(Room);`,
  });
});

test('warns of a lazy async key that nothing awaits, and of an async initCompleted', () => {
  const findings = expectMarks({
    'main.ts': `${START}
      const Tx = token('Tx'), Awaited = token('Awaited'), Input = token('Input'), Eager = token('Eager');
      for (const key of [Tx, Awaited, Input]) c.registerLazyAsync(key, async () => 1);
      c.registerAsync(Eager, async () => 1);
      class Repo {} class Report {}
      c.registerClass(Repo, [Input]);
      c.registerClass(Report, [Tx]);
      await c.requireResolveAsync(Awaited); await c.resolveAsync(Repo);
      class Page {
        @Injected(Tx) accessor tx!: unknown; // warning NOT_READY
        others = [inject(Awaited), inject(Input), inject(Eager), inject(Repo)];
        report = inject(Report); // warning NOT_READY
        async start() {}
        stop() {}
      }
      c.registerClass(Page, [], { initCompleted: async (page) => { await page.start(); } }); // warning NOT_READY
      c.registerClass(Page, [], { initCompleted: (page) => page.start() }); // warning NOT_READY
      c.registerClass(Page, [], { initCompleted: (page) => page.stop() });
      inject(Page);`,
  });
  expect(findings.at(-1)?.cure).toContain('registerAsync');
});

test('tells apart a token and a class that share a name', () => {
  const findings = expectMarks({
    'keys.ts': `${CORE}\nexport const Viewer = token('Viewer');`,
    'main.ts': `${START}
      import * as keys from './keys.js';
      class Viewer {}
      c.alias(keys.Viewer, Viewer); // error NOT_REGISTERED
      inject(keys.Viewer);`,
  });
  expect(findings).toMatchObject([
    {
      message: 'Viewer (token) requires Viewer (class), which is never registered.',
      path: ['Viewer (token)', 'Viewer (class)'],
    },
  ]);
});

const page = (declaration: string, mark = '') => `${START}
  const Level = token('Level', { live: () => 'info' });
  export class Page {
    @Injected(Level) ${declaration}; ${mark && `// ${mark} DECORATOR`}
  }`;
const LEGACY = { experimentalDecorators: true, useDefineForClassFields: false };

test.each([
  [LEGACY, `level = 'verbose'`, 'error'],
  [LEGACY, `accessor level = 'verbose'`, 'error'],
  [{ experimentalDecorators: true }, `level = 'verbose'`, 'error'],
  [{}, `accessor level = 'verbose'`, 'warning'],
])('an initial value points to { default }: %j, %s', (options, declaration, mark) => {
  const [finding] = expectMarks({
    'tsconfig.json': tsconfig(options),
    'main.ts': page(declaration, mark),
  });
  expect(finding?.cure).toContain('{ default:');
});

const WITH_HEDDLE = `export default withHeddle({});`;

test.each([
  [LEGACY, 'level!: string', 'export default {};', 'error'],
  [LEGACY, 'declare level: string', 'export default {};', ''],
  [LEGACY, 'level!: string', WITH_HEDDLE, ''],
  [{ experimentalDecorators: true }, 'level!: string', WITH_HEDDLE, ''],
  [{}, 'level!: string', 'export default {};', 'error'],
  [
    {},
    'accessor level!: string',
    `export default { turbopack: { rules: { '*.ts': { loaders: [] } } } };`,
    'warning',
  ],
  [{}, 'accessor level!: string', WITH_HEDDLE, ''],
])('in a Next.js app: %j, %s, %s', (options, declaration, config, mark) => {
  const findings = expectMarks({
    'tsconfig.json': tsconfig(options),
    'next.config.mjs': config,
    'main.ts': page(declaration, mark),
  });
  for (const { cure } of findings) expect(cure).toContain('withHeddle');
});
