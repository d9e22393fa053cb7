import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import { MarkdownTheme, ModuleRouter } from 'typedoc-plugin-markdown';
import { publicEntries } from './entries.js';
import { contentFolder, repository } from './folders.js';

/** Leaves out each "Returns" section that would only repeat the signature above it. */
class CompactTheme extends MarkdownTheme {
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    const { signatureReturns } = context.partials;
    context.partials.signatureReturns = (signature, options) =>
      signature.comment?.getTag('@returns') ? signatureReturns(signature, options) : '';
    return context;
  }
}

/** Writes a page for each public entry, from the declarations and doc comments that users get. */
export async function writeApiReference() {
  const entries = publicEntries();
  const unbuilt = entries.find(({ types }) => !existsSync(types));
  if (unbuilt) throw new Error(`${unbuilt.specifier} is not built. Run \`npm run docs:build\`.`);
  const entryPoints = entries.map(({ types }) => types.replaceAll('\\', '/'));
  const tsconfig = join(contentFolder, 'tsconfig.api.json');
  mkdirSync(contentFolder, { recursive: true });
  writeFileSync(
    tsconfig,
    JSON.stringify({ extends: join(repository, 'tsconfig.base.json'), files: entryPoints }),
  );

  const typedoc = await Application.bootstrapWithPlugins({
    name: 'API reference',
    entryPoints,
    tsconfig,
    // The second shows the types that signatures name but the entries do not export.
    plugin: ['typedoc-plugin-markdown', 'typedoc-plugin-missing-exports'],
    internalModule: 'Not exported',
    theme: 'compact',
    out: join(contentFolder, 'api'),
    readme: 'none',
    entryFileName: 'index',
    router: 'entries',
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    validation: { notExported: false },
    groupOrder: ['Classes', 'Functions', 'Variables', '*'],
    hideBreadcrumbs: true,
    hidePageHeader: true,
    useCodeBlocks: true,
    expandObjects: true,
    expandParameters: true,
    parametersFormat: 'none',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    sanitizeComments: true,
    logLevel: 'Warn',
  });

  // TypeDoc would name each module, and its page, after the path of its declarations.
  typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (reflection.kind !== ReflectionKind.Module) return;
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile();
    const entry = entries.find(({ types }) => file && resolve(file.fileName) === types);
    if (entry) reflection.name = entry.specifier;
  });
  typedoc.renderer.defineTheme('compact', CompactTheme);
  typedoc.renderer.defineRouter(
    'entries',
    class extends ModuleRouter {
      getIdealBaseName(reflection) {
        return (
          entries.find(({ specifier }) => specifier === reflection.name)?.page ??
          super.getIdealBaseName(reflection)
        );
      }
    },
  );

  const project = await typedoc.convert();
  if (project) await typedoc.generateOutputs(project);
  if (!project || typedoc.logger.hasErrors()) {
    throw new Error('TypeDoc failed, for the reasons above.');
  }
}
