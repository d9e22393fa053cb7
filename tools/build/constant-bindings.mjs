import { full } from 'acorn-walk';
import { modulePlugin } from './module-plugin.mjs';

/**
 * A tsup plugin that declares an ES module's top-level functions and values with `const`.
 *
 * V8 takes every other top-level name of a module to be reassignable, so optimised code loads and
 * checks it before each call, even an inlined one. The source cannot avoid that by itself, as
 * esbuild turns `const` into `var` when it bundles. CommonJS runs in a function, and needs nothing.
 */
export const constantBindings = modulePlugin('constant-bindings', (module, output) => {
  const assigned = assignedNames(module);
  const isFixed = ({ id }) => id.type === 'Identifier' && !assigned.has(id.name);
  let firstToRun;
  for (const node of module.body) {
    if (node.type === 'FunctionDeclaration' && isFixed(node) && canBeArrow(node)) {
      output.update(
        node.start,
        node.id.end,
        `const ${node.id.name} = ${node.async ? 'async ' : ''}`,
      );
      output.prependRight(node.body.start, '=> ').appendLeft(node.end, ';');
      // A declaration is hoisted, so whatever runs as the module loads may call it.
      if (firstToRun)
        output.appendLeft(node.end, '\n').move(node.start, node.end, firstToRun.start);
    } else if (node.type !== 'ImportDeclaration') {
      firstToRun ??= node;
      if (node.kind === 'var' && node.declarations.every((each) => each.init && isFixed(each))) {
        output.update(node.start, node.start + 'var'.length, 'const');
      }
    }
  }
});

/** Every name in the target of an assignment. One that only shadows a top-level name does no harm. */
function assignedNames(module) {
  const names = new Set();
  const isName = ({ type }) => type === 'Identifier';
  full(module, ({ type, left, argument }) => {
    const isWrite = /^(Assignment|Update)Expression$|^For(In|Of)Statement$/.test(type);
    const target = isWrite && (left ?? argument);
    if (!target || target.type === 'MemberExpression') return;
    full(target, (node) => isName(node) && names.add(node.name), undefined, undefined, 'Pattern');
  });
  return names;
}

function canBeArrow(declaration) {
  let needsOwnContext = declaration.generator;
  full(declaration, ({ type, name }) => {
    needsOwnContext ||=
      type === 'ThisExpression' || type === 'MetaProperty' || name === 'arguments';
  });
  return !needsOwnContext;
}
