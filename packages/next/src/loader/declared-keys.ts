import type { CallExpression, Class, Node, VariableDeclaration } from 'oxc-parser';
import type { Module } from './module.js';
import { childrenOf, dottedName, exportedName, importsOf } from './syntax.js';

/** Code that may run many times for one evaluation of its file. A key made there is new each time. */
const REPEATED = /Function|^(?:For|While|DoWhile)/;

/** Gives an id to each class and token that the file makes as it is evaluated. */
export function identifyDeclaredKeys(module: Module): void {
  const { edits, options } = module;
  const onServer = options.target === 'server';
  const imports = importsOf(module.program);
  const counts = new Map<string, number>();

  /** From names and not from positions, so that it survives edits to the rest of the file. */
  function idFor(path: string[]): string {
    const label = path.join('.');
    const count = counts.get(label) ?? 0;
    counts.set(label, count + 1);
    return JSON.stringify(`${module.id}#${label}${count > 0 ? `~${count}` : ''}`);
  }

  function identifyClass(node: Class, path: string[]): void {
    const name = JSON.stringify(node.id?.name ?? path.at(-1) ?? '');
    const rest = onServer ? `${name}, ${idFor(path)}` : name;
    const helper = module.helper(options.target, 'declaredClass');
    if (node.type === 'ClassDeclaration' && node.id) {
      edits.appendLeft(node.end, `;${helper}(${node.id.name}, ${rest});`);
    } else {
      edits.appendLeft(node.body.start + 1, `static { ${helper}(this, ${rest}); }`);
    }
  }

  function makesToken({ callee }: CallExpression): boolean {
    const name = exportedName(callee, imports);
    return name.at(-1) === 'token' || name.slice(-2).join('.') === 'token.list';
  }

  /** `const Db = key('Db')` and `const Audited = mixin(Base)` may be keys. Only running them tells. */
  function identifyResults(node: VariableDeclaration, path: string[]): void {
    for (const { id, init } of node.declarations) {
      const call = init && withoutTypes(init);
      if (id.type !== 'Identifier' || !/^[A-Z]/.test(id.name)) continue;
      if (call?.type !== 'CallExpression' || makesToken(call)) continue;
      // A statement of its own, because next/font and Fast Refresh match the declaration's exact shape.
      const helper = module.helper('server', 'possibleKey');
      const args = `() => ${id.name}, "${id.name}", ${idFor([...path, id.name])}`;
      edits.appendLeft(node.end, `;${helper}(${args});`);
    }
  }

  function visit(node: Node, outer: string[]): void {
    if (REPEATED.test(node.type) || ('declare' in node && node.declare)) return;
    if ('static' in node && !node.static) return;
    const path = [...outer, ...namesGivenBy(node)];
    for (const child of childrenOf(node)) visit(child, path);

    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      identifyClass(node, path);
    } else if (onServer && node.type === 'VariableDeclaration' && node.kind === 'const') {
      identifyResults(node, path);
    } else if (onServer && node.type === 'CallExpression' && makesToken(node) && !isChained(node)) {
      edits.prependRight(node.start, `${module.helper('server', 'possibleToken')}(`);
      edits.appendLeft(node.end, `, ${idFor(path)})`);
    }
  }

  visit(module.program, []);
}

function namesGivenBy(node: Node): string[] {
  switch (node.type) {
    case 'VariableDeclarator':
    case 'TSModuleDeclaration':
    case 'ClassDeclaration':
      return node.id ? dottedName(node.id) : ['default'];
    case 'Property':
    case 'PropertyDefinition':
      return dottedName(node.key);
    case 'AssignmentExpression':
      return dottedName(node.left);
    default:
      return [];
  }
}

/** Wrapping the call in `a?.token().b` would end its chain early. */
function isChained(node: Node): boolean {
  if (node.type === 'CallExpression') return node.optional || isChained(node.callee);
  return node.type === 'MemberExpression' && (node.optional || isChained(node.object));
}

function withoutTypes(node: Node): Node {
  const isWrapper = /^(?:TSAs|TSSatisfies|TSNonNull|Parenthesized)Expression$/.test(node.type);
  return isWrapper && 'expression' in node ? withoutTypes(node.expression as Node) : node;
}
