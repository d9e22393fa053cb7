import { transform } from '@swc/core';
import { redirectHelpers } from './helpers.js';

/**
 * Rewrites decorators and accessors as plain JavaScript. swc keeps native private fields, where
 * esbuild uses WeakMaps that make every decorated object slow to construct.
 */
export async function lower(code: string, id: string): Promise<{ code: string; map?: string }> {
  const output = await transform(code, {
    filename: id.replace(/\?.*/s, ''),
    swcrc: false,
    configFile: false,
    sourceMaps: true,
    // Vite chains the maps of all its plugins itself.
    inputSourceMap: false,
    jsc: {
      target: 'esnext',
      externalHelpers: true,
      parser: {
        syntax: 'ecmascript',
        jsx: true,
        decorators: true,
        decoratorsBeforeExport: true,
        autoAccessors: true,
        explicitResourceManagement: true,
      },
      transform: { decoratorVersion: '2023-11', react: { runtime: 'preserve' } },
      experimental: { keepImportAttributes: true },
      // Bundlers take hints from comments, such as `@vite-ignore` and `@__PURE__`.
      preserveAllComments: true,
    },
  });
  return { code: redirectHelpers(output.code), map: output.map };
}
