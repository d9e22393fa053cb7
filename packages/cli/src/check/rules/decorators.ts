import ts from 'typescript';
import { groupBy } from '../collections.js';
import type { Finding } from '../finding.js';
import { displayPath } from '../position.js';
import type { Config } from '../project/configs.js';
import type { Project } from '../project/load-project.js';
import { hasModifier, isStatic, unwrap } from '../syntax.js';
import type { Member, Reflection, Wiring } from '../wiring.js';
import {
  definesFields,
  findBeside,
  NEXT_CURE,
  nextSetUpOf,
  settingFault,
  type Fault,
  type NextSetUp,
} from './toolchain.js';

const { AbstractKeyword, DeclareKeyword } = ts.SyntaxKind;

/** Members and settings with which a decorator would do nothing, or the output would not parse. */
export function findDeadDecorators(wiring: Wiring, project: Project): Finding[] {
  const byConfig = groupBy(wiring.members, ({ decorator }) =>
    project.configOf(decorator.getSourceFile()),
  );
  const finding = (node: ts.Node, fault: Fault | undefined): Finding | [] =>
    fault ? { severity: 'error', code: 'DECORATOR', node, path: [], ...fault } : [];

  const ofMembers = [...byConfig].flatMap(([config, members]) => {
    const next = nextSetUpOf(config);
    // A setting is one fault, shown at the first member that it breaks.
    const first = members.find(
      ({ decorator }) =>
        !config.options.experimentalDecorators ||
        ts.isAutoAccessorPropertyDeclaration(decorator.parent),
    );
    return [
      ...members.map((member) =>
        finding(
          member.decorator,
          memberFault(member, config, next, wiring) ?? initialiserFault(member, config),
        ),
      ),
      first ? finding(first.decorator, settingFault(config, next)) : [],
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

/** Under `experimentalDecorators` an initialiser is an assignment, and so overrides the member. */
function initialiserFault({ name, decorator }: Member, { options }: Config): Fault | undefined {
  const element = decorator.parent;
  const initialiser = ts.isPropertyDeclaration(element) && element.initializer;
  const text = initialiser && unwrap(initialiser).getText();
  if (!text || text === 'undefined') return undefined;
  const cure =
    'Remove it. For a value to use while the key is absent, write @Injected(Key, { default: () => value }).';
  if (options.experimentalDecorators && !isStatic(element)) {
    return {
      message: `With experimentalDecorators, the initial value of ${name} overrides it, so it is never injected.`,
      cure,
    };
  }
  return text === 'null'
    ? undefined
    : { severity: 'warning', message: `The initial value of ${name} is never used.`, cure };
}

function memberFault(
  member: Member,
  config: Config,
  next: NextSetUp | undefined,
  wiring: Wiring,
): Fault | undefined {
  const { name, decorator, owner } = member;
  const { options } = config;
  const element = decorator.parent;
  const tsconfig = displayPath(config.path);
  if (ts.isClassLike(element)) return undefined;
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
  if (isAccessor || isErased || isStatic(element) || next?.hasHeddle) return undefined;
  if (element.initializer && unwrap(element.initializer).getText() !== 'undefined')
    return undefined;
  if (next && !definesFields(options)) {
    const message = `Under Turbopack, Next.js defines the field ${name} over its decorator`;
    return wiring.isRepaired(member) || next.isCustom
      ? {
          severity: 'warning',
          message: `${message}. Only what a container builds is repaired.`,
          cure: NEXT_CURE,
        }
      : { message: `${message}, so it stays undefined.`, cure: NEXT_CURE };
  }
  // Deno defines fields whatever the tsconfig says.
  const isDeno = findBeside(config, ['deno.json', 'deno.jsonc']) !== undefined;
  if (!isDeno && !definesFields(options)) return undefined;
  const cure = next
    ? NEXT_CURE
    : isDeno
      ? `${asAccessor}, and turn experimentalDecorators off.`
      : `Set useDefineForClassFields to false in ${tsconfig}, or turn experimentalDecorators off and use \`accessor\`.`;
  const cause = `With experimentalDecorators ${isDeno ? 'in Deno' : 'and useDefineForClassFields'}, the field ${name} hides its decorator`;
  const isRepaired = wiring.isRepaired(member);
  return isRepaired
    ? { severity: 'warning', message: `${cause}. Only what a container builds is repaired.`, cure }
    : { message: `${cause} and stays undefined.`, cure };
}
