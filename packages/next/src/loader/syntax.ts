import { type ImportDeclaration, type Node, type Program, visitorKeys } from 'oxc-parser';

export function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  return (visitorKeys[node.type] ?? [])
    .flatMap((key) => fields[key] ?? [])
    .filter((child) => !!child);
}

export interface Import {
  readonly declaration: ImportDeclaration;
  /** The name that it is exported by, `default`, or `*`. */
  readonly name: string;
}

/** A file's imports of values, by their local names. */
export function importsOf(program: Program): Map<string, Import> {
  const imports = new Map<string, Import>();
  for (const declaration of program.body) {
    if (declaration.type !== 'ImportDeclaration' || declaration.importKind === 'type') continue;
    for (const specifier of declaration.specifiers) {
      let name = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      if (specifier.type === 'ImportSpecifier') {
        if (specifier.importKind === 'type') continue;
        const { imported } = specifier;
        name = imported.type === 'Identifier' ? imported.name : imported.value;
      }
      imports.set(specifier.local.name, { declaration, name });
    }
  }
  return imports;
}

/** The parts of `a.b.c`, or none for any other expression. */
export function dottedName(node: Node): string[] {
  if (node.type === 'Identifier') return [node.name];
  if (node.type !== 'MemberExpression' || node.computed) return [];
  const object = dottedName(node.object);
  return object.length > 0 ? [...object, node.property.name] : [];
}

/** `dottedName`, with an import's local name replaced by the one that it is exported by. */
export function exportedName(node: Node, imports: Map<string, Import>): string[] {
  const [first, ...rest] = dottedName(node);
  if (first === undefined) return [];
  const name = imports.get(first)?.name ?? first;
  return name === '*' ? rest : [name, ...rest];
}
