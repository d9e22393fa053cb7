import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import * as component from '../../src/component/index.js';

export const CONVENTIONS = [
  { convention: 'standard decorators', experimentalDecorators: false },
  { convention: 'experimentalDecorators', experimentalDecorators: true },
];

const IMPORTS = `
  import { Container, token } from '../../src/index.js';
  import { Component, expose, Shared, type Parent, type Supplies } from '../../src/component/index.js';
`;

/** Type-checks each source as a module of one program, and gives the messages for each. */
export function typeErrors(sources: string[], experimentalDecorators = false) {
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: [],
    experimentalDecorators,
  };
  const folder = fileURLToPath(new URL('.', import.meta.url)).replaceAll('\\', '/');
  const files = new Map(sources.map((source, i) => [`${folder}case-${i}.ts`, IMPORTS + source]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()].map((name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
    );
  });
}

/** Compiles a function body that uses `Component` and `Shared`, runs it, and gives what it returns. */
export function compileAndRun(body: string, experimentalDecorators = false) {
  const { outputText } = ts.transpileModule(`(({ Component, Shared }) => {${body}})`, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, experimentalDecorators },
  });
  return (0, eval)(outputText)(component);
}
