import { expect, test, vi } from 'vitest';
import { run } from '../support/heddle.js';
import { check, CORE, expectMarks, tsconfig, writeProject } from './project.js';

const SHOP = `${CORE}
export const Mailer = token('Mailer'), Spare = token('Spare');
class Receipts {}
UnifiedDI.registerClass(Receipts, [Mailer]);
UnifiedDI.registerInstance(Spare, 1);
inject(Receipts);`;
const MAILER = `${CORE}\nimport { Mailer } from '../main.js';\nUnifiedDI.registerInstance(Mailer, 1); inject(Mailer);`;

async function findingsWith(config: object, files = {}) {
  const { findings } = await check(
    writeProject({ 'main.ts': SHOP, 'heddle.config.json': JSON.stringify(config), ...files }),
  );
  return findings.map(({ severity, code }) => `${severity} ${code}`);
}

test.each([
  [{ version: 1 }, 'qa', ['warning UNUSED']],
  [{ entries: ['main.ts'] }, 'qa', ['error NOT_REGISTERED', 'warning UNUSED']],
  [{ tests: ['qa/**'] }, 'qa', ['error NOT_REGISTERED', 'warning UNUSED']],
  [{ tests: ['!specs'] }, 'specs', ['warning UNUSED']],
  [{ ignore: ['.\\(old)\\'] }, '(old)', ['error NOT_REGISTERED', 'warning UNUSED']],
  [{ ignore: ['main.ts'] }, 'qa', []],
  [{ severity: { UNUSED: 'error' } }, 'qa', ['error UNUSED']],
  [{ severity: { UNUSED: 'off', NOT_REGISTERED: 'warning' } }, 'test', ['warning NOT_REGISTERED']],
])('the config file %j, with the mailer registered in %s', async (config, folder, expected) => {
  expect(await findingsWith(config, { [`${folder}/mailer.ts`]: MAILER })).toEqual(expected);
});

test.each([
  ['{ "version": 2, "checks": [] }', ':1: The file has version 2, but this heddle reads 1.'],
  ['{\n"entires": [] }', ':2: "entires" is not a field. Did you mean "entries"?'],
  ['{ "entries": ["lost.ts"] }', ':1: The entry "lost.ts" does not exist'],
  ['{ "ignore": [1] }', ':1: "ignore" must be a list of paths'],
  ['{ "severity": { "UNUSDE": "off" } }', 'Did you mean "UNUSED"?'],
  ['{ "severity": { "CYCLE": "fatal" } }', 'The severity of CYCLE must be'],
  ['[]', 'must hold an object'],
  ['{ "tests": [', ':1: Invalid JSON'],
])('refuses the config file %s', async (text, message) => {
  const cwd = writeProject({ 'main.ts': SHOP, 'heddle.config.json': text });
  const { status, stderr } = await run(['check'], { cwd });
  expect(stderr).toMatch(/^heddle: heddle\.config\.json/);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('--strict fails on a warning, and on an unchecked place', async () => {
  for (const line of [
    `UnifiedDI.registerInstance(token('A'), 1);`,
    'inject(JSON.parse(""));',
    '',
  ]) {
    const cwd = writeProject({ 'main.ts': `${CORE}\n${line}` });
    expect((await run(['check'], { cwd })).status).toBe(0);
    expect((await run(['check', '--strict'], { cwd })).status).toBe(line ? 1 : 0);
  }
});

test('heddle-ignore with a code silences only that code', () => {
  expectMarks({
    'main.ts': `${CORE}
      inject(token('A')); // heddle-ignore NOT_REGISTERED: the host registers it
      inject(token('B')); // heddle-ignore TODO mend
      // heddle-ignore UNUSED
      UnifiedDI.registerInstance(token('C'), inject(token('D'))); // error NOT_REGISTERED
      // heddle-ignore UNUSED, NOT_REGISTERED
      UnifiedDI.registerInstance(token('E'), inject(token('F')));
      // heddle-ignore NOT_REGISTRED
      inject(token('G')); // error NOT_REGISTERED`,
  });
});

test('--explain shows who registers a key, who reads it, and the conclusion', async () => {
  const cwd = writeProject({ 'main.ts': SHOP, 'test/mailer.ts': MAILER });
  const explain = (key: string) => run(['check', '--explain', key], { cwd });
  expect((await explain('Receipts')).stdout).toContain(
    'No finding: each read that requires it finds a registration.',
  );
  expect((await explain('Mailer')).stdout.split('\n').slice(0, 8)).toEqual([
    'Mailer, made at main.ts:2:23',
    '  Registered:',
    '    test/mailer.ts:3:28 - registered in the shared container, value. Only tests run it.',
    '  Read:',
    '    main.ts:4:36 - required, by Receipts. The application asks for it. It finds no registration.',
    '    test/mailer.ts:3:47 - required. Only tests run it.',
    '  Conclusion:',
    expect.stringContaining(
      'error NOT_REGISTERED: Receipts requires Mailer, which is registered only by tests',
    ),
  ]);
  expect(await explain('Mialer')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "Mailer"?'),
  });
});

test("SARIF and GitHub's annotations keep a name and a path as text", async () => {
  const cwd = writeProject({ 'a, b.ts': `${CORE}\ninject(token('5%\\n::error::[x]'));` });
  vi.stubEnv('GITHUB_WORKSPACE', cwd);
  const github = await run(['check', '--format', 'github'], { cwd });
  const sarif = await run(['check', '--format', 'sarif'], { cwd });
  vi.unstubAllEnvs();

  expect([github.status, sarif.status]).toEqual([1, 1]);
  expect(github.stdout.trim().split('\n')).toEqual([
    expect.stringContaining(
      String.raw`::error file=a%2C b.ts,line=2,col=8,title=heddle NOT_REGISTERED::5%25\x0a::error::[x] is never registered.%0AFix:`,
    ),
    expect.stringMatching(/^1 error/),
  ]);
  const { version, runs } = JSON.parse(sarif.stdout);
  expect(version).toBe('2.1.0');
  expect(runs[0].tool.driver.rules).toContainEqual(
    expect.objectContaining({ id: 'NOT_REGISTERED' }),
  );
  expect(runs[0].results).toMatchObject([
    {
      ruleId: 'NOT_REGISTERED',
      level: 'error',
      message: { text: expect.stringContaining(String.raw`\[x\]`) },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: 'a%2C%20b.ts' },
            region: { startLine: 2, startColumn: 8 },
          },
        },
      ],
    },
  ]);
});

test('finds a jsconfig.json', async () => {
  const cwd = writeProject({
    'js/jsconfig.json': tsconfig(),
    'js/main.js': `import { inject, token } from '@heddle/core';\ninject(token('A'));`,
  });
  expect((await check(`${cwd}/js`)).findings).toMatchObject([
    { file: 'main.js', severity: 'error' },
  ]);
});

test('text in a comment changes no finding', () => {
  expectMarks({
    'vite.config.js': `// We moved off Babel, and no longer load ./setup.js\nexport default { base: /\\/*'/.source /* swc */ };`,
    'deploy.yaml': '# node dist/setup.js',
    'index.html': '<!-- <script src="/setup.ts"></script> -->',
    'keys.ts': `${CORE}\nexport const Db = token('Db');`,
    'setup.ts': `${CORE}\nimport { Db } from './keys.js';\nUnifiedDI.registerInstance(Db, 1); // no export default here`,
    'main.ts': `${CORE}
      import { Db } from './keys.js'; // not './setup.js'
      const Key = token('Key', { live: () => 1 });
      export class Page { @Injected(Key) accessor key!: number; } // warning DECORATOR
      try { inject(Db); } catch (error) { /* not NOT_REGISTERED */ throw error; } // error NOT_REGISTERED`,
  });
});
