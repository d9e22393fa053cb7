import * as core from '@heddle/core';
import * as reflect from '@heddle/core/reflect';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compileFunction } from 'node:vm';
import ts from 'typescript';

const fixtures = join(import.meta.dirname, 'fixtures');

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  types: [],
  skipLibCheck: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  paths: {
    '@heddle/core': [join(fixtures, '../../../src/index.ts')],
    '@heddle/core/reflect': [join(fixtures, '../../../src/reflect/index.ts')],
  },
};

/** Compiles every fixture with tsc, as one type-checked program. */
export function compileFixtures() {
  const files = ts.sys.readDirectory(fixtures);
  const program = ts.createProgram(files, OPTIONS);
  const sources = files.map((file) => program.getSourceFile(file));
  const errors = sources
    .flatMap((source) => ts.getPreEmitDiagnostics(program, source))
    .map((error) => ts.formatDiagnostic(error, ts.createCompilerHost(OPTIONS)));
  const output = new Map<string, string>();
  for (const source of sources) {
    program.emit(source, (file, text) => output.set(basename(file, '.js'), text));
  }
  return { errors, load: (name: string) => loader((file) => output.get(file)!)(name) };
}

/** Compiles a fixture a file at a time and with other settings, and loads it. */
export function loadWith(options: ts.CompilerOptions, name: string) {
  return loader((file) =>
    ts.transpile(readFileSync(join(fixtures, `${file}.ts`), 'utf8'), { ...OPTIONS, ...options }),
  )(name);
}

/** CommonJS in small, so that the output runs against core's source and each load is fresh. */
function loader(codeOf: (name: string) => string) {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the fixtures' own types need other settings
  const modules: Record<string, any> = { '@heddle/core': core, '@heddle/core/reflect': reflect };
  return function require(specifier: string) {
    const name = specifier.replace('./', '');
    if (!modules[name]) {
      modules[name] = {};
      compileFunction(codeOf(name), ['exports', 'require'])(modules[name], require);
    }
    return modules[name];
  };
}
