import { parse } from 'dotenv';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fromFile, readProperties, setting } from '../src/index.js';
import { dotenv, env, file, outcomeOf, quietly, saying, yaml } from './support.js';

afterEach(() => void vi.unstubAllEnvs());

const A = setting('a', z.string());

describe('quotes', () => {
  test.each([
    'A="{"a":1}"',
    'A="{"a":"b"}" # note',
    "A='it's'",
    'A="{\n\\"k\\": \\"v\\"\n}"\nB=1',
    'A="logs\\"\nB="x"',
    'A="say \\"hi\\""',
    'A="say "hi" now"',
    'A="["a","b"]"',
    "A='the dogs', and more'",
    'A="Shop" <shop@example.test>\nB="x"',
    'A="Shop, Inc."<shop@example.test> # "note"',
    `A='Shop' <a@example.test>, "Desk" <b@example.test>`,
    'A="/opt/my app/run" --name "a b" --fast',
  ])('%j is read as dotenv reads it', (text) => {
    const onWarning = vi.fn();
    expect(readProperties(file('.env', text), { onWarning })).toEqual(parse(text));
    expect(onWarning).not.toHaveBeenCalled();
  });

  test.each([
    'A="{"colour":"#fff"}"',
    'A="1" B="2"',
    'A="a"b',
    'A="1" B=2',
    'A="a" // note',
    'A="Shop #1" <a@b>',
    'A="a" b#c',
  ])('%j is refused', (text) => {
    expect(() => readProperties(file('.env', text))).toThrow('does not end at a closing quote');
  });

  const Hosts = setting('a', z.array(z.string()));

  test.each(['"a","b"', "'a', 'b'", '"a",b', '"a",b,"c" # note', '"a","b",', '"","b"'])(
    'the list %s is refused, and later lines are still checked',
    async (list) => {
      expect((await outcomeOf(Hosts, dotenv(`A=${list}\nB`))).faults).toEqual(
        saying('.env:1: Items of this list have quotes', '.env:2: This is not NAME=value'),
      );
    },
  );

  test.each(['a,b', '["a","b"]', '"a,b"'])('the list %s is read', async (list) => {
    expect(await outcomeOf(Hosts, dotenv(`A=${list}`))).toEqual(quietly(['a', 'b']));
  });

  test.each(['"a" "b"', '"a";"b"', "'a':'b'", '"a" <b> "c"', '"/my app/run" --name "b"'])(
    'the quoted parts of %s get a warning',
    async (value) => {
      const { warnings } = await outcomeOf(A, dotenv(`A=${value}`));
      expect(warnings).toEqual(saying('.env:1: a has several quoted parts'));
    },
  );

  test('items that keep double quotes get a warning, from any source', async () => {
    for (const source of [env({ A: '"a","b"' }), env({ A: '"a,b"' }), yaml(`a: '"a","b"'`)]) {
      const { warnings } = await outcomeOf(Hosts, source);
      expect(warnings).toEqual(saying('a.0 keeps its quotes', 'a.1 keeps its quotes'));
    }
    expect(await outcomeOf(Hosts, env({ A: `'self', "Shop" <a@b>` }))).toEqual(
      quietly(["'self'", '"Shop" <a@b>']),
    );
  });

  test('whatever is not refused is read as dotenv reads it', () => {
    const piece = fc.constantFrom('"', "'", '`', '\\', '\\n', 'x', ' ', '#', '=', '\nB=', '\n');
    const value = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));
    let compared = 0;
    fc.assert(
      fc.property(fc.constantFrom('"', "'", 'x'), value, (edge, inner) => {
        const text = `A=${edge}${inner}${edge}\nC=1`;
        let ours;
        try {
          ours = readProperties(file('.env', text), { onWarning() {} });
        } catch {
          return;
        }
        compared++;
        expect(ours).toEqual(parse(text));
      }),
      { seed: 1, numRuns: 500 },
    );
    expect(compared).toBeGreaterThan(200);
  });

  test.each([
    ['.env', 'A="C:\\new\\reports"'],
    ['.env', 'A="logs\\reports"'],
    ['a.yaml', 'a: "C:\\new\\reports"'],
    ['a.json', '{"a": "C:\\temp"}'],
  ])('a Windows path that gains control characters in %s gets a warning', async (name, text) => {
    const { warnings } = await outcomeOf(A, fromFile(file(name, text)));
    expect(warnings).toEqual(saying(`${name}:1: a looks like a Windows path`));
  });

  test('a line break that is meant gets none', async () => {
    expect(await outcomeOf(A, dotenv('A="one\\r\\ntwo"'))).toEqual(quietly('one\r\ntwo'));
    expect(await outcomeOf(A, dotenv("A='C:\\new'"))).toEqual(quietly('C:\\new'));
  });
});

describe('references', () => {
  const expanded = (text: string) => outcomeOf(A, dotenv(text, { expand: true }));

  test.each([
    ['B=b\nA=x${B}y', 'xby'],
    ['A="${B}\\n"\nB=${C}\nC=c', 'c\n'],
    ['A=${OUTER}', '${B}'],
    ['OUTER=dev\nA=${OUTER}', '${B}'],
    ['USER=shop\nA=${USER}', 'shop'],
    ['B=\nA=${B:-1}${B-2}${UNSET_1-3}', '13'],
    ['B=b\nA=${UNSET_1:-${B}{}}', 'b{}'],
    ['A=1\nA=${A}2', '12'],
    ['A=${A:-1}', '1'],
    ["B='${C}'\nA=${B}", '${C}'],
    ['A=\\${B} pa$$word', '${B} pa$$word'],
    ['B=b\nA=C:\\apps\\${B}', 'C:\\apps\\b'],
    ['NAME=ada\nA=db://$NAME@host', 'db://ada@host'],
    ['b=1\nC=2\nA="$b$C.$OUTER"', '12.${B}'],
    ['B=b\nA=${UNSET_1:-$B}', 'b'],
    ['A=1\nA=$A:2', '1:2'],
    ['B=b\nA="Shop" <$B>', '"Shop" <b>'],
    ["B=b\nA='$B'", '$B'],
    ['B=b\nA=\\$B pa\\$\\$word $5 $_ $', '$B pa$$word $5 $_ $'],
    ['B=b\nA=$2b$10$B.salt', '$2b$10$B.salt'],
  ])('%j gives %j', async (text, value) => {
    vi.stubEnv('OUTER', '${B}');
    vi.stubEnv('USER', 'root');
    expect(await expanded(text)).toEqual(quietly(value));
  });

  const chain = (count, value) =>
    Array.from({ length: count }, (_, n) => `V${n}=${value(n)}`).join('\n');

  test.each([
    ['B=${UNSET_1}\nA=${B}', '.env:1: B uses ${UNSET_1}, which is not set'],
    ['A=pass${hunter2}', '.env:1: A uses ${…}, which is not set'],
    ['A=${B}\nB=${A}', '.env:2: B uses ${A}, which leads back to it in a cycle'],
    ['A=$B\nB=$A', 'which leads back to it in a cycle'],
    ['A=${B:?hunter2}', 'is not ${NAME} or ${NAME:-default}'],
    ['A=${hunter2', 'no closing brace'],
    [chain(150, (n) => (n < 149 ? `\${V${n + 1}}` : 1)), 'over 100 deep'],
    [chain(40, (n) => (n ? `\${V${n - 1}}`.repeat(2) : 1)), 'over 5 MB'],
  ])('a fault is reported once, with its cause (%#)', async (text, cause) => {
    const { faults } = await expanded(text);
    expect(faults).toEqual(saying(cause));
    expect(faults?.[0]).not.toContain('hunter2');
  });

  test('without the option the text stays, with a warning that false silences', async () => {
    const text = 'B=hunter2\nA=a://${B}@c\nUNUSED=${B}';
    expect(await outcomeOf(A, dotenv(text))).toEqual({
      value: 'a://${B}@c',
      warnings: saying('.env:2: a holds ${B}, which stays as it is. Give the option expand: true'),
    });
    expect(await outcomeOf(A, dotenv(text, { expand: false }))).toEqual(quietly('a://${B}@c'));
    expect(await outcomeOf(A, dotenv("A='${B}'"))).toEqual(quietly('${B}'));
    expect((await outcomeOf(A, dotenv('A=${hunter2}'))).warnings).toEqual(saying('holds ${…}'));
    expect((await outcomeOf(A, dotenv('b=1\nA=$b'))).warnings).toEqual(
      saying('holds $b, which stays as it is. Give the option expand: true'),
    );
  });

  test.each(['A=x$hunter2', 'B=x$hunter2\nA=${B}'])(
    'in %j the name that is not set stays, with a warning that hides it',
    async (text) => {
      const outcome = await expanded(text);
      expect(outcome).toEqual({ value: 'x$hunter2', warnings: saying('a $NAME that is not set') });
      expect(outcome.warnings[0]).not.toContain('hunter2');
    },
  );

  test.each([
    ["'${OUTER}'", '${OUTER} in single quotes'],
    ["'db://${UNSET_1}'", '${…} in single quotes'],
    ["'${port:-80}'", '${…} in single quotes'],
    ['db://$OUTER', 'write ${OUTER}'],
    ["'$OUTER'", 'write ${OUTER}'],
  ])('%s stays in YAML, with a warning that false silences', async (value, words) => {
    vi.stubEnv('OUTER', '80');
    const load = (expand?: boolean) => outcomeOf(A, yaml(`a: ${value}`, { expand }));
    const text = value.replaceAll("'", '');
    expect(await load(true)).toEqual({ value: text, warnings: saying(words) });
    expect(await load()).toEqual({ value: text, warnings: saying(words) });
    expect(await load(false)).toEqual(quietly(text));
  });

  test.each([
    ['a.json', '{"a": "Hi ${user.name}"}'],
    ['a.yaml', 'a: "Hi ${user.name}"'],
    ['a.yaml', 'a: Hi ${user.name}'],
    ['a.yaml', 'a: |-\n  Hi ${user.name}'],
  ])('the fix that is offered for %s with %j works', async (name, text) => {
    const load = (text: string) => outcomeOf(A, fromFile(file(name, text), { expand: true }));
    const [, escape] = /write (\S+) in place of \$\{/.exec((await load(text)).faults![0]!)!;
    expect(await load(text.replace('${', escape!))).toEqual(quietly('Hi ${user.name}'));
  });

  test('YAML and JSON are filled from the environment', async () => {
    vi.stubEnv('OUTER', '80');
    const All = setting(z.object({ port: z.number(), ssl: z.unknown(), text: z.string() }));
    const text = 'port: ${OUTER}\nssl: "${UNSET_1:-false}"\ntext: \'${name} $ref\'';
    expect(await outcomeOf(All, yaml(text, { expand: true }))).toEqual(
      quietly({ port: 80, ssl: false, text: '${name} $ref' }),
    );
    expect(readProperties(file('a.json', '{"a": ["${OUTER}"]}'), { expand: true })).toEqual({
      a: ['80'],
    });
    expect((await outcomeOf(A, yaml('a: ${OUTER}'))).warnings).toEqual(saying('expand: true'));
    expect((await outcomeOf(A, yaml('a: ${UNSET_1}', { expand: true }))).faults).toEqual(
      saying('a.yaml:1: The value uses ${UNSET_1}'),
    );
  });
});
