import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { expectMarkedFindings, fixtures } from './project.js';

const projects = [
  ['forms', 'follows every way to name, register and ask for a key'],
  ['faults', 'finds cycles, captive lifetimes and keys with no factory'],
  ['computed', 'lists what it cannot follow, and makes no error of it'],
  ['tests', 'keeps what tests register from satisfying the application'],
  ['diagrams', 'finds nothing in a library of plugins and the programs that use it'],
  ['plugins', 'finds nothing in a host whose plugins are chosen by name'],
] as const;

test.each(projects)('%s: %s', (name) => {
  expectMarkedFindings(path.join(fixtures, name));
});

test('the fixtures are right by the types of the real API', () => {
  const configs = projects.map(([name]) =>
    ts.getParsedCommandLineOfConfigFile(
      path.join(fixtures, name, 'tsconfig.json'),
      {},
      {
        ...ts.sys,
        onUnRecoverableConfigFileDiagnostic: ({ code }) => expect.fail(`TS${code}`),
      },
    )!,
  );
  const program = ts.createProgram(
    configs.flatMap(({ fileNames }) => fileNames),
    configs[0]!.options,
  );
  const host = ts.createCompilerHost({});
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
});
