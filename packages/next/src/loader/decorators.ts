import { type Findings, lower, type Mapped, scan } from '@heddle/lowering';
import type { TsConfigJson } from 'get-tsconfig';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import {
  type AccessorProperty,
  type Decorator,
  type PropertyDefinition,
  Visitor,
} from 'oxc-parser';
import { importPath, isTypeScript, type Module } from './module.js';
import { dottedName, exportedName, importsOf } from './syntax.js';

const HELPER_IMPORT = /(?<=import \{ _ as \w+ \} from )"@swc\/helpers\/_\/(\w+)"/g;

export function findDecorators({ code, program }: Module): Findings | undefined {
  return scan(code, (_, visitors) => new Visitor(visitors).visit(program));
}

/** Next compiles no standard decorators and no `accessor`. */
export async function lowerStandardDecorators(
  { file, code, edits, options }: Module,
  findings: Findings,
  { useDefineForClassFields = false, verbatimModuleSyntax = false }: TsConfigJson.CompilerOptions,
): Promise<Mapped> {
  const typescript = isTypeScript(file)
    ? { useDefineForClassFields, verbatimModuleSyntax }
    : undefined;
  const lowered = await lower(code, file, findings, { typescript, edits });
  // By name, the import would get Next's own copy of the helpers, which may be too old.
  const ours = createRequire(join(options.dist, 'loader.cjs'));
  const redirected = lowered.code.replace(HELPER_IMPORT, (_, name: string) =>
    JSON.stringify(importPath(file, ours.resolve(`@swc/helpers/esm/${name}.js`))),
  );
  return { code: redirected, map: lowered.map };
}

/**
 * Under `experimentalDecorators` Next compiles decorators itself, but refuses `accessor`, and
 * Turbopack defines a plain field over the getter of `@Injected`. A `declare` field has neither fault.
 */
export function declareInjectedMembers({ file, code, program, edits }: Module): void {
  if (!isTypeScript(file)) return;
  const imports = importsOf(program);

  function isOurs({ expression }: Decorator): boolean {
    if (expression.type !== 'CallExpression') return false;
    const from = imports.get(dottedName(expression.callee)[0] ?? '')?.declaration.source.value;
    const name = exportedName(expression.callee, imports).join('.');
    // `Injected` may come through a file of the user's. Other libraries have a `Factory` too.
    return name === 'Injected' || (name === 'Factory' && !!from?.startsWith('@heddle/'));
  }

  function declare(node: AccessorProperty | PropertyDefinition): void {
    const { decorators, key } = node;
    if (node.declare || node.value || key.type === 'PrivateIdentifier') return;
    if (!decorators.some(isOurs)) return;
    const start = decorators.at(-1)!.end;
    const modifiers = code.slice(start, key.start).replace(/\b(?:accessor|override)\b/g, '');
    edits.remove(start, key.start).appendLeft(start, ` declare ${modifiers.trimStart()}`);
    if (node.definite) {
      const mark = code.indexOf('!', key.end);
      edits.remove(mark, mark + 1);
    }
  }

  new Visitor({ AccessorProperty: declare, PropertyDefinition: declare }).visit(program);
}
