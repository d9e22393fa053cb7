import { expect, test } from 'vitest';
import { generateFrom } from './project.js';

/** Each row with the fault that it must get, if any. */
async function expectFaults(name, rows: [row: string, fault?: string][]) {
  const { status, stdout, stderr } = await generateFrom(name, rows.map(([row]) => row).join('\n'));
  let line = 1;
  const expected = rows.flatMap(([row, fault]) => {
    const place = `${name}:${line}`;
    line += row.split('\n').length;
    return fault ? [[place, expect.stringContaining(fault)]] : [];
  });
  const found = [...stderr.matchAll(/^(\S+:\d+): (.*)/gm)].map((match) => match.slice(1));
  expect(found).toEqual(expected);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
}

test('every bad CSV row gets its file, line and cause', async () => {
  await expectFaults('m.csv', [
    ['Services\n'],
    [',Early,./a.js', 'above the header'],
    ['key,class,import,lifetime,dependencies,keyImport,nam', 'Rename it to "name"'],
    [',A,./a.js\n'],
    [',B,./b.js,,"A,\nA"'],
    [',C,./c.js,forever', '"forever" is not a lifetime'],
    [',D,', 'import path is missing'],
    ['E,,./e.js', 'class is missing'],
    [',A,./a.js', 'already on line 5'],
    [',F,./f.js,,Ghost', 'No row has the key "Ghost"'],
    ['Log,FileLog,./log.js,,C D E'],
    [',G,./g.js,,FileLog', 'Did you mean "Log"?'],
    [',H,./h.js,,A,,,B', '"B" is under no heading'],
    [',my class,./i.js', 'not an identifier'],
    [',delete,./i.js', 'not an identifier'],
    [',J,C:\\app\\j.js', 'not an import path'],
    ['K,,./k.js,external,A', 'no class or dependencies'],
  ]);
});

test('a bad YAML field gets its own line', async () => {
  await expectFaults('m.yaml', [
    ['modul: x', '"modul" is not expected'],
    ['services:\n- class: A\n  import: ./a.js'],
    ['  lifetme: scoped', '"lifetme" is not a field'],
    ['  name: [a]', 'Give one value'],
    ['  dependencies: [{ a: b }]', 'must be a list of keys'],
    ['  Class: B', 'given twice'],

    ['- B', 'must have fields'],
    ['- { key: Log, class: C, import: ./c.js }'],
    ['- { key: Log, class: D, import: ./d.js, name: d }', 'Give keyImport'],
  ]);
});

test('cycles and captive lifetimes are faults, and a diamond is not', async () => {
  await expectFaults('m.csv', [
    ['class,import,lifetime,dependencies'],
    ['A,./a.js,,B\nB,./a.js,,C'],
    ['C,./a.js,,A', 'cycle: C -> A -> B -> C.'],
    ['Self,./a.js,,Self', 'cycle: Self -> Self.'],
    ['User,./a.js,scoped\nForm,./a.js,transient,User'],
    ['Cache,./a.js,,Form', 'Cache -> Form -> User.'],
    ['Page,./a.js,scoped,Form User Cache'],
  ]);
});

test('a cycle through 20,000 rows is found and shortened', async () => {
  const rows = Array.from({ length: 20_000 }, (_, n) => `S${n},./s.js,S${(n + 1) % 20_000}`);
  const { stderr } = await generateFrom('m.csv', `class,import,dependencies\n${rows.join('\n')}`);
  expect(stderr).toMatch(/^m.csv:20001: .* S19999 -> S0 -> .{1,100} -> …/);
});

const explosion = Array.from(
  { length: 20 },
  (_, n) => `- &a${n} [${n ? `*a${n - 1},`.repeat(9) : 1}]`,
);

test.each([
  [
    'a newer YAML format',
    'm.yaml',
    'version: 2\nthings: 1',
    'm.yaml:1: The manifest has version 2',
  ],
  [
    'a newer CSV format',
    'm.csv',
    'Title\n# version: 2,,\nthings',
    'm.csv:2: The manifest has version 2',
  ],
  ['an empty file', 'm.yaml', '', 'needs "services:"'],
  ['no header', 'm.csv', 'A,./a.js', 'No header was found'],
  [
    'an open quote',
    'm.csv',
    'class,import\nA,./a.js\n"B,./b.js\nC,./c.js',
    'm.csv:3: A quoted cell',
  ],
  ['a large file', 'm.csv', `class,import${'\n'.repeat(5 * 1024 * 1024)}`, 'limit of 5 MB'],
  ['deep nesting', 'm.yaml', '['.repeat(100_000), 'limit of 100'],
  ['an alias explosion', 'm.yaml', explosion.join('\n'), 'Aliases expand'],
])('%s is refused', async (_, name, content, message) => {
  expect(await generateFrom(name, content)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
