import type { ResolvedConfig } from 'vite';

type ParserPlugin = string | [name: string, options: object];

/** The part of `@vitejs/plugin-vue`'s `api` that we use. */
interface VueApi {
  options: { script?: { babelParserPlugins?: ParserPlugin[] } };
}

/** Vue's compiler reads each script with Babel's parser, which has to be told of the syntax. */
export function acceptDecoratorsInVue(config: ResolvedConfig): void {
  for (const plugin of config.plugins) {
    const api = plugin.name === 'vite:vue' ? (plugin.api as VueApi | undefined) : undefined;
    if (!api?.options) continue;

    const { script } = api.options;
    const given = script?.babelParserPlugins ?? [];
    const names = given.map((each) => (typeof each === 'string' ? each : each[0]));
    // Babel refuses both kinds at once. Its legacy kind reads standard decorators too, and Vue
    // itself picks that one for TypeScript.
    const wanted = ['decoratorAutoAccessors'];
    if (!names.includes('decorators')) wanted.push('decorators-legacy');
    const babelParserPlugins = [...given, ...wanted.filter((name) => !names.includes(name))];
    api.options = { ...api.options, script: { ...script, babelParserPlugins } };
  }
}
