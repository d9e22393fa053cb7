import { modulePlugin } from './module-plugin.mjs';

/**
 * A tsup plugin that lets bundlers drop an unused class with computed keys. To them such a key is a
 * side effect, so a bundle that imports only `token` would keep `Container` and all that it calls.
 */
export const pureClasses = modulePlugin('pure-classes', ({ body }, output) => {
  for (const { id, init } of body.flatMap((node) => node.declarations ?? [])) {
    if (init?.type !== 'ClassExpression' || !init.body.body.some(({ computed }) => computed))
      continue;
    if (!init.id) output.appendLeft(init.start + 'class'.length, ` ${id.name}`);
    output.prependRight(init.start, '/* @__PURE__ */ (() => ').appendLeft(init.end, ')()');
  }
});
