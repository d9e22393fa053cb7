import { transform } from '@swc/core';
import MagicString from 'magic-string';
import type { Findings } from './scan.js';

export interface Mapped {
  code: string;
  map?: string;
}

export interface LowerOptions {
  /** Present if `code` is TypeScript, with those of its compiler options that change the output. */
  typescript?: { useDefineForClassFields: boolean; verbatimModuleSyntax: boolean };
  /** Changes to `code` that the caller wants too, so that one source map covers them all. */
  edits?: MagicString;
}

/**
 * Rewrites decorators and accessors as plain JavaScript. swc keeps native private fields, where
 * esbuild uses WeakMaps that make every decorated object slow to construct.
 *
 * The result imports `@swc/helpers/_/…`, which the caller must make resolvable.
 */
export async function lower(
  code: string,
  id: string,
  findings: Findings,
  { typescript, edits = new MagicString(code) }: LowerOptions = {},
): Promise<Mapped> {
  const filename = id.replace(/\?.*/s, '');
  const input = prepare(edits, filename, findings);
  const output = await transform(input.code, {
    filename,
    swcrc: false,
    configFile: false,
    sourceMaps: true,
    inputSourceMap: input.map ?? false,
    jsc: {
      target: 'esnext',
      externalHelpers: true,
      parser: typescript
        ? { syntax: 'typescript', tsx: filename.endsWith('x'), decorators: true }
        : {
            syntax: 'ecmascript',
            jsx: true,
            decorators: true,
            decoratorsBeforeExport: true,
            autoAccessors: true,
            explicitResourceManagement: true,
          },
      transform: { decoratorVersion: '2023-11', react: { runtime: 'preserve' }, ...typescript },
      experimental: { keepImportAttributes: true },
      // Bundlers take hints from comments, such as `@vite-ignore` and `@__PURE__`.
      preserveAllComments: true,
    },
  });
  return { code: output.code, map: output.map };
}

/** Rewrites what swc would refuse or get wrong. */
function prepare(
  edited: MagicString,
  source: string,
  { arrowBodies, leftovers }: Findings,
): Mapped {
  for (const { start, end } of leftovers) edited.remove(start, end);
  // swc moves a class's decorators up to the nearest statement. From `(key) => class { … }` that is
  // outside the function, where `key` does not exist, so such functions get a statement of their own.
  for (const { start, end } of arrowBodies)
    edited.appendLeft(start, '{ return ').appendLeft(end, ' }');
  if (!edited.hasChanged()) return { code: edited.original };
  return { code: edited.toString(), map: edited.generateMap({ source, hires: true }).toString() };
}
