import { parse } from 'acorn';
import MagicString from 'magic-string';

/** A tsup plugin that calls `edit(syntaxTree, text)` on each ES module of the output. */
export function modulePlugin(name, edit) {
  return {
    name,
    renderChunk(code, { path }) {
      if (this.format !== 'esm' || !path.endsWith('.js')) return undefined;
      const output = new MagicString(code);
      edit(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), output);
      return {
        code: output.toString(),
        map: output.generateMap({ source: path, hires: 'boundary' }),
      };
    },
  };
}
