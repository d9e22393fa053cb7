import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { attempt } from '../processes.js';
import { checksFolder } from '../repository.js';
import { writeFiles } from '../scratch.js';
import { layOut, pathOf, type Sample } from './samples.js';

const OPTIONS = {
  target: 'ES2022',
  lib: ['ES2023', 'ESNext.Disposable', 'DOM'],
  module: 'NodeNext',
  moduleDetection: 'force',
  jsx: 'react-jsx',
  types: ['node'],
  strict: true,
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  rootDir: '.',
  // Next has no `exports`, so only a bundler finds `next/server` without its extension.
  paths: { 'next/*': ['./node_modules/next/*.d.ts'] },
};

/** Samples, written out as a project that depends on the built packages. Faults name page and line. */
export class SampleProject {
  private readonly files: Map<string, Sample>;

  constructor(
    private readonly folder: string,
    private readonly samples: Sample[],
  ) {
    this.files = layOut(samples);
    writeFiles(folder, { 'package.json': '{ "type": "module" }' });
    for (const [path, { text }] of this.files) writeFiles(folder, { [path]: text });
    symlinkSync(join(checksFolder, 'node_modules'), join(folder, 'node_modules'), 'junction');
  }

  /** Compiles every sample, in one program for each kind of decorators. */
  compile(): string[] {
    return [...new Set([false, true].flatMap((legacy) => this.compileKind(legacy)))];
  }

  /** Runs a compiled sample, and compares what it prints with what it states. */
  async run(sample: Sample): Promise<string | undefined> {
    const program = join(this.outDir(sample.legacy), pathOf(sample).replace(/tsx?$/, 'js'));
    const { failure, stdout } = await attempt(process.execPath, [program], {
      cwd: this.folder,
      // A sample that reads settings must not see this machine's PORT.
      env: {},
      timeout: 60_000,
    });
    if (failure) return `${sample.page}:${sample.line}: the sample ${failure}`;

    const printed = stdout.split('\n');
    if (printed.at(-1) === '') printed.pop();
    for (const { line, text } of sample.results) {
      const actual = printed.shift();
      if (actual === text) continue;
      return `${sample.page}:${line}: states "${text}", but prints ${actual === undefined ? 'nothing' : `"${actual}"`}`;
    }
    return printed.length > 0
      ? `${sample.page}:${sample.line}: also prints "${printed.join('\n')}"`
      : undefined;
  }

  /** Runs compiled samples that are test files, in one Vitest run. Returns its output if it fails. */
  async runTests(tests: Sample[]): Promise<string | undefined> {
    const vitest = join(this.folder, 'node_modules/vitest/vitest.mjs');
    const files = tests.map((sample) => pathOf(sample).replace(/ts$/, 'js'));
    const { failure } = await attempt(
      process.execPath,
      [vitest, 'run', '--maxWorkers=1', ...files],
      {
        cwd: this.outDir(false),
      },
    );
    return failure;
  }

  private compileKind(legacy: boolean): string[] {
    const roots = this.samples.filter((sample) => sample.legacy === legacy);
    if (roots.length === 0) return [];

    const { options, errors } = ts.convertCompilerOptionsFromJson(
      {
        ...OPTIONS,
        typeRoots: ['node_modules/@types'],
        outDir: this.outDir(legacy),
        experimentalDecorators: legacy,
        emitDecoratorMetadata: legacy,
      },
      this.folder,
    );
    const program = ts.createProgram(
      roots.map((sample) => join(this.folder, pathOf(sample))),
      options,
    );
    const diagnostics = [...errors, ...ts.getPreEmitDiagnostics(program)];
    return [...diagnostics, ...program.emit().diagnostics].map((fault) => this.describe(fault));
  }

  private describe({ file, start = 0, code, messageText }: ts.Diagnostic): string {
    const message = `TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    if (!file) return message;
    const sample = this.files.get(relative(this.folder, file.fileName).replaceAll('\\', '/'));
    const { line } = file.getLineAndCharacterOfPosition(start);
    return sample
      ? `${sample.page}:${sample.line + line}: ${message}`
      : `${file.fileName}:${line + 1}: ${message}`;
  }

  private outDir(legacy: boolean): string {
    return join(this.folder, legacy ? 'legacy' : 'standard');
  }
}
