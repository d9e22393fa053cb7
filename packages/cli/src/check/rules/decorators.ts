import path from 'node:path';
import ts from 'typescript';
import { groupBy } from '../collections.js';
import type { Finding } from '../finding.js';
import { displayPath } from '../position.js';
import type { Config } from '../project/configs.js';
import type { Project } from '../project/load-project.js';
import { hasModifier, isStatic } from '../source/syntax.js';
import type { Member, Reflection, Wiring } from '../wiring.js';

type Fault = Pick<Finding, 'message' | 'cure'> & { readonly severity?: 'warning' };

const VITE_CONFIGS = ['ts', 'js', 'mts', 'mjs'].map((extension) => `vite.config.${extension}`);
const { AbstractKeyword, DeclareKeyword } = ts.SyntaxKind;

/** Members and settings with which a decorator would do nothing, or the output would not parse. */
export function findDeadDecorators(wiring: Wiring, project: Project): Finding[] {
  const byConfig = groupBy(wiring.members, ({ decorator }) =>
    project.configOf(decorator.getSourceFile()),
  );
  const finding = (node: ts.Node, fault: Fault | undefined): Finding | [] =>
    fault ? { severity: 'error', code: 'DECORATOR', node, path: [], ...fault } : [];

  const ofMembers = [...byConfig].flatMap(([config, members]) => {
    // A setting is one fault, shown at the first member that it breaks.
    const first = members.find(
      ({ decorator }) =>
        !config.options.experimentalDecorators ||
        ts.isAutoAccessorPropertyDeclaration(decorator.parent),
    );
    return [
      ...members.map((member) => finding(member.decorator, memberFault(member, config, wiring))),
      first ? finding(first.decorator, settingFault(config)) : [],
    ].flat();
  });
  const ofTypes = wiring.reflections.flatMap((reflection) =>
    finding(
      reflection.node,
      reflectionFault(reflection, project.configOf(reflection.node.getSourceFile())),
    ),
  );
  return [...ofMembers, ...ofTypes];
}

function reflectionFault(reflection: Reflection, config: Config): Fault | undefined {
  const { name, isParameter, isDecorated, isErased } = reflection;
  const nameKey = `Name its key with ${isParameter ? '@Inject' : '@Injected'}(Key)`;
  if (isErased) {
    return {
      message: `The type of ${name} is erased at run time, so it cannot be a key.`,
      cure: `${nameKey}, or if it is a class, import it without \`type\`.`,
    };
  }
  const message = `The compiler records no type for ${name}.`;
  if (!config.options.experimentalDecorators || !config.options.emitDecoratorMetadata) {
    const cure = `${nameKey}, or set experimentalDecorators and emitDecoratorMetadata in ${displayPath(config.path)}.`;
    return { message, cure };
  }
  return isDecorated ? undefined : { message, cure: 'Put @Injectable() on its class.' };
}

function memberFault(member: Member, config: Config, wiring: Wiring): Fault | undefined {
  const { name, decorator, owner } = member;
  const { options } = config;
  const element = decorator.parent;
  const tsconfig = displayPath(config.path);
  if (!ts.isPropertyDeclaration(element)) {
    return {
      message: `${name} is not a field, so it cannot be injected.`,
      cure: 'Declare it with `accessor`.',
    };
  }
  const asAccessor = `Declare it as \`accessor ${element.name.getText()}\``;
  const isAccessor = ts.isAutoAccessorPropertyDeclaration(element);
  const isErased = hasModifier(element, DeclareKeyword) || hasModifier(element, AbstractKeyword);
  const isPrivateName = ts.isPrivateIdentifier(element.name);

  if (!options.experimentalDecorators) {
    if (isErased)
      return {
        message: `${name} is erased by the compiler, and its decorator with it.`,
        cure: `${asAccessor}.`,
      };
    if (isAccessor || !isPrivateName) return undefined;
    return {
      message: `${name} is a #private field, which cannot be made lazy.`,
      cure: `${asAccessor}.`,
    };
  }

  if (isPrivateName || ts.isClassExpression(owner)) {
    return {
      message: `experimentalDecorators cannot decorate ${name}, which is ${isPrivateName ? '#private' : 'in a class expression'}.`,
      cure: `Use ${isPrivateName ? '`private`' : 'a class declaration'}, or turn experimentalDecorators off in ${tsconfig}.`,
    };
  }
  if (isAccessor || isErased || isStatic(element)) return undefined;
  // Deno defines fields whatever the tsconfig says.
  const isDeno = findBeside(config, ['deno.json', 'deno.jsonc']) !== undefined;
  if (!isDeno && !definesFields(options)) return undefined;
  const cure = isDeno
    ? `${asAccessor}, and turn experimentalDecorators off.`
    : `Set useDefineForClassFields to false in ${tsconfig}, or turn experimentalDecorators off and use \`accessor\`.`;
  const cause = `With experimentalDecorators ${isDeno ? 'in Deno' : 'and useDefineForClassFields'}, the field ${name} hides its decorator`;
  const isRepaired = wiring.isRepaired(member);
  return isRepaired
    ? { severity: 'warning', message: `${cause}. Only what a container builds is repaired.`, cure }
    : { message: `${cause} and stays undefined.`, cure };
}

function settingFault(config: Config): Fault | undefined {
  const { options } = config;
  const tsconfig = displayPath(config.path);
  const emits = !options.noEmit && !options.emitDeclarationOnly;
  if (emits && options.target === ts.ScriptTarget.ESNext && definesFields(options)) {
    const syntax = options.experimentalDecorators ? 'the `accessor` keyword' : 'decorators';
    return {
      message: `With "target": "ESNext", tsc leaves ${syntax} in its output, which Node and browsers cannot parse.`,
      cure: `Set "target" to "ES2022", or another year, in ${tsconfig}.`,
    };
  }
  if (emits) return undefined;

  const viteConfig = findBeside(config, VITE_CONFIGS);
  if (viteConfig) {
    const text = ts.sys.readFile(viteConfig) ?? '';
    // Plugins may also come from a shared file, which is why this is no error.
    if (options.experimentalDecorators || /@heddle\/vite|swc|babel/i.test(text)) return undefined;
    return {
      severity: 'warning',
      message: `Vite leaves decorators in its output, and ${displayPath(viteConfig)} names no plugin that compiles them.`,
      cure: 'Add the plugin of @heddle/vite.',
    };
  }
  if (!options.erasableSyntaxOnly || options.moduleResolution === ts.ModuleResolutionKind.Bundler)
    return undefined;
  return {
    severity: 'warning',
    message: `${tsconfig} is set up for Node's type stripping, which cannot parse decorators.`,
    cure: 'Use inject() and injectLazy(), or compile with tsc or esbuild.',
  };
}

function definesFields({ useDefineForClassFields, target }: ts.CompilerOptions): boolean {
  // From TypeScript 6, the default target is the latest standard.
  return useDefineForClassFields ?? (target === undefined || target >= ts.ScriptTarget.ES2022);
}

function findBeside(config: Config, names: readonly string[]): string | undefined {
  return names
    .map((name) => `${path.dirname(config.path)}/${name}`)
    .find((file) => ts.sys.fileExists(file));
}
