import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { parse } from './module.js';

export const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];

/**
 * The text of `entry` and of all the user's files that it imports, at any depth. The bundler's own
 * resolver would not do: its answers differ from bundle to bundle.
 */
export function importGraph(entry: string, tsconfig: string | undefined): Map<string, string> {
  const resolver = new ResolverFactory({
    tsconfig: tsconfig === undefined ? undefined : { configFile: tsconfig },
    extensions: [...EXTENSIONS, '.json'],
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.mjs': ['.mjs', '.mts'] },
    conditionNames: ['node', 'import', 'development'],
  });
  const graph = new Map([[entry, readFileSync(entry, 'utf8')]]);
  for (const [file, code] of graph) {
    if (!EXTENSIONS.some((extension) => file.endsWith(extension))) continue;
    for (const specifier of specifiersIn(file, code)) {
      const { path } = resolver.sync(dirname(file), specifier);
      if (!path || graph.has(path) || /[\\/]node_modules[\\/]|\?/.test(path)) continue;
      graph.set(path, readFileSync(path, 'utf8'));
    }
  }
  return graph;
}

/** Each `@Service` file has a graph, and those overlap, so a file is parsed once for each version. */
const parsed = new Map<string, { code: string; specifiers: string[] }>();

function specifiersIn(file: string, code: string): string[] {
  if (parsed.get(file)?.code !== code) {
    parsed.set(file, { code, specifiers: parseSpecifiers(file, code) });
  }
  return parsed.get(file)!.specifiers;
}

function parseSpecifiers(file: string, code: string): string[] {
  const { staticImports, staticExports, dynamicImports } = parse(file, code).module;
  return [
    ...staticImports
      .filter(({ entries }) => entries.length === 0 || entries.some(({ isType }) => !isType))
      .map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports
      .flatMap(({ entries }) => entries)
      .flatMap(({ isType, moduleRequest }) => (isType ? [] : (moduleRequest?.value ?? []))),
    ...dynamicImports.flatMap(
      ({ moduleRequest: { start, end } }) =>
        /^(['"`])(.*)\1$/.exec(code.slice(start, end))?.[2] ?? [],
    ),
  ];
}
