import ts from 'typescript';

/** An import, a re-export or a `require`, and the file that it leads to. */
export interface Import {
  readonly specifier: ts.StringLiteralLike;
  readonly target: ts.SourceFile | undefined;
  readonly typeOnly: boolean;
}

export type Imports = ReadonlyMap<ts.SourceFile, readonly Import[]>;

export function isTypeOnly(specifier: ts.StringLiteralLike): boolean {
  const node = specifier.parent;
  if (ts.isImportDeclaration(node)) {
    return node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
  }
  if (ts.isExternalModuleReference(node)) return node.parent.isTypeOnly;
  return ts.isExportDeclaration(node) ? node.isTypeOnly : ts.isLiteralTypeNode(node);
}

/** The argument of each `require('…')`. The compiler follows these only in JavaScript. */
export function requiredBy(file: ts.SourceFile): ts.StringLiteralLike[] {
  return [...file.text.matchAll(/\brequire\s*\(\s*['"`]/g)].flatMap(({ index, 0: { length } }) => {
    const quote = index + length - 1;
    const holds = (node: ts.Node): ts.Node | false => node.pos <= quote && quote < node.end && node;
    let parent: ts.Node = file;
    let node: ts.Node = file;
    for (let child; (child = node.forEachChild(holds));) [parent, node] = [node, child];
    return ts.isCallExpression(parent) &&
      ts.isStringLiteralLike(node) &&
      node.getStart(file) === quote
      ? node
      : [];
  });
}

/** `starts`, and every file that running them may load. */
export function withImported(
  starts: Iterable<ts.SourceFile>,
  imports: Imports,
): Set<ts.SourceFile> {
  const files = new Set(starts);
  for (const file of files) {
    for (const { target, typeOnly } of imports.get(file) ?? []) {
      if (target && !typeOnly) files.add(target);
    }
  }
  return files;
}
