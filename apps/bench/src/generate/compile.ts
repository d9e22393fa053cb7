import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Compiler } from '../app/rows.js';

interface Input {
  readonly source: string;
  readonly hasParameterDecorators?: boolean;
}

const PACKAGES = { tsc: 'typescript', esbuild: 'esbuild', vite: '@heddle/vite' };

/** Each compiler is loaded only when it is needed. All compile to ES2022. */
const compilers: Record<Compiler, (input: Input, scratchFile: string) => Promise<string>> = {
  async tsc({ source, hasParameterDecorators }) {
    const { default: ts } = await import('typescript');
    const compilerOptions = {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ES2022,
      experimentalDecorators: hasParameterDecorators,
      emitDecoratorMetadata: hasParameterDecorators,
    };
    return ts.transpileModule(source, { compilerOptions }).outputText;
  },

  async esbuild({ source }) {
    const { transform } = await import('esbuild');
    return (await transform(source, { loader: 'ts', target: 'es2022' })).code;
  },

  async vite({ source }, entry) {
    const [{ build }, { heddle }] = await Promise.all([import('vite'), import('@heddle/vite')]);
    writeFileSync(entry, source);
    const outputs = await build({
      configFile: false,
      logLevel: 'error',
      plugins: [heddle()],
      build: {
        lib: { entry, formats: ['es'] },
        rolldownOptions: { external: ['@heddle/core'] },
        target: 'es2022',
        minify: false,
        write: false,
      },
    });
    const [bundle] = [outputs].flat();
    if (!bundle || !('output' in bundle)) throw new Error('Vite built no bundle.');
    return bundle.output[0].code;
  },
};

/** Compiles decorators. That takes seconds, so the output is kept in `folder` for later runs. */
export async function compile(compiler: Compiler, input: Input, folder: string): Promise<string> {
  const installedAt = statSync(new URL(import.meta.resolve(PACKAGES[compiler]))).mtimeMs;
  const hash = createHash('sha256')
    .update(JSON.stringify([input, installedAt, String(compilers[compiler])]))
    .digest('hex');
  const file = join(folder, `${compiler}-${hash.slice(0, 16)}`);
  if (!existsSync(`${file}.js`)) {
    writeFileSync(`${file}.js`, await compilers[compiler](input, `${file}.ts`));
  }
  return readFileSync(`${file}.js`, 'utf8');
}
