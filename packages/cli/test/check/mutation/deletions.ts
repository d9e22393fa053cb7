import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** Heddle's methods that register or add, and helpers that are named like them. */
const REGISTERS =
  /^(register\w*|alias|contribute|decorate|declareScoped|assemble|add[A-Z]\w*|to|forEach)$/;
/** Calls that take what to register as a list, a table or further arguments. */
const TAKES_MANY = /^(assemble|addParts|addTools|addVariants|createDiagram)$/;

/** One registration, and the text of its file without it. */
export interface Deletion {
  readonly name: string;
  readonly file: string;
  readonly node: ts.Node;
  /** What takes the node's place. */
  readonly filler: string;
  readonly text: string;
}

/** Every way to delete one registration from the files under a folder. It shares no code with the check. */
export function deletionsIn(folder: string): Deletion[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name) && !name.includes('node_modules'))
    .sort()
    .flatMap((name) => {
      const file = path.join(folder, name);
      const source = ts.createSourceFile(
        file,
        readFileSync(file, 'utf8'),
        ts.ScriptTarget.Latest,
        true,
      );
      const found: Deletion[] = [];
      const remove = (node: ts.Node, filler: string) => {
        const after = source.text.slice(node.end);
        const text =
          source.text.slice(0, node.getStart()) +
          filler +
          (filler ? after : after.replace(/^,/, ''));
        const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
        found.push({
          name: `${name}:${line} ${node.getText().replace(/\s+/g, ' ').slice(0, 60)}`,
          file,
          node,
          filler,
          text,
        });
      };
      const visit = (node: ts.Node) => {
        if (isRegistration(node)) remove(node, 'undefined');
        if (ts.isDecorator(node) && node.getText().startsWith('@Service('))
          remove(node.expression, '(() => {})');
        rowsOf(node).forEach((row) => remove(row, ''));
        node.forEachChild(visit);
      };
      visit(source);
      return found;
    });
}

function calleeOf({ expression }: ts.CallExpression) {
  return (ts.isPropertyAccessExpression(expression) ? expression.name : expression).getText();
}

function isRegistration(node: ts.Node) {
  if (!ts.isCallExpression(node) || !REGISTERS.test(calleeOf(node))) return false;
  // Fastify and the DOM have methods of such names too, so a container must be the receiver or an argument.
  return /^(\w*container|c|child|scope|UnifiedDI|this\.container)\.|\((c|child|container),/i.test(
    node.getText(),
  );
}

/** The rows of a table of registrations or modules. */
function rowsOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isCallExpression(node) && TAKES_MANY.test(calleeOf(node))) {
    const [table] = node.arguments.slice(-1);
    if (table && ts.isObjectLiteralExpression(table)) return table.properties;
    return table && ts.isArrayLiteralExpression(table) ? table.elements : node.arguments.slice(1);
  }
  if (!ts.isArrayLiteralExpression(node)) return [];
  const holder = ts.isAsExpression(node.parent) ? node.parent.parent : node.parent;
  const name =
    ts.isVariableDeclaration(holder) || ts.isPropertyAssignment(holder)
      ? holder.name.getText()
      : '';
  const isLoop = ts.isForOfStatement(holder) && /\badd[A-Z]/.test(holder.statement.getText());
  return isLoop || /^(dependsOn|THEME|ELEMENTS|PANELS|DEFAULT_MODULES)$/.test(name)
    ? node.elements
    : [];
}
