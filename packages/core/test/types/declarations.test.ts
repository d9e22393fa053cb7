import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { COMPILERS, tsc } from './tsc.js';

const CORE = join(import.meta.dirname, '../..');

test('no public type says any', () => {
  const files = readdirSync(join(CORE, 'dist')).filter((file) => /\.d\.c?ts$/.test(file));
  const found: string[] = [];
  for (const file of files) {
    const text = readFileSync(join(CORE, 'dist', file), 'utf8');
    const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    const visit = (node: ts.Node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(`${file}: ${node.parent.getText()}`);
      ts.forEachChild(node, visit);
    };
    visit(source);
  }
  expect(files).toContain('index.d.ts');
  expect(found).toEqual([]);
});

test.each(COMPILERS)('%s finds no fault in the declarations', async (compiler) => {
  const files = readdirSync(join(CORE, 'dist')).filter((file) => file.endsWith('.d.ts'));
  expect(await tsc(compiler, join(CORE, 'dist'), ['--lib', 'es2022', ...files])).toBe('');
});

/** Services that each need the two before them, registered in the three common ways. */
function wiring(count: number) {
  const lines = [
    `import { Container, token } from '@heddle/core';`,
    'const c = new Container();',
    'class S0 { readonly s0 = 0; }',
    'class S1 { readonly s1 = 1; }',
  ];
  for (let n = 2; n < count + 2; n++) {
    const [own, a, b] = [`S${n}`, `S${n - 1}`, `S${n - 2}`];
    const forms = [
      `c.registerClass(${own}, [${a}, ${b}]);`,
      `c.registerClass(${own}, [${a}, ${b}], { as: token<${own}>('${own}') });`,
      `c.registerLazy(${own}, (r) => new ${own}(r.requireResolve(${a}), r.requireResolve(${b})));`,
    ];
    lines.push(
      `class ${own} { readonly s${n} = ${n}; constructor(readonly a: ${a}, readonly b: ${b}) {} }`,
      forms[n % forms.length]!,
    );
  }
  return [...lines, `c.registerClass(S${count}, [S0, S1]);`].join('\n');
}

test(
  '500 registrations in a file are checked, with work in proportion',
  { timeout: 300_000 },
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'heddle-types-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, 'node_modules/@heddle'), { recursive: true });
    symlinkSync(CORE, join(folder, 'node_modules/@heddle/core'), 'junction');

    async function instantiationsFor(count: number) {
      const source = wiring(count);
      writeFileSync(join(folder, 'wiring.mts'), source);
      const flags = ['--skipLibCheck', '--lib', 'es2022', '--extendedDiagnostics'];
      const output = await tsc('typescript', folder, [...flags, 'wiring.mts']);
      // Only the last line is wrong, which shows that the compiler has not given up by then.
      const lines = [...output.matchAll(/^.*?(?:\((\d+),\d+\): )?error TS/gm)].map(([, line]) =>
        Number(line),
      );
      expect(new Set(lines), output).toEqual(new Set([source.split('\n').length]));
      return Number(/^Instantiations:\s+(\d+)/m.exec(output)![1]);
    }

    // The compiler's own count of its work, which unlike time is the same on every machine.
    const [few, many] = [await instantiationsFor(50), await instantiationsFor(500)];
    expect(many).toBeLessThan(few * 11);
    expect(many).toBeLessThan(200_000);
  },
);
