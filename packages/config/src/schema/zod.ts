import { ANY, arrayParts, list, node, objectParts, plainParts } from './part.js';
import { preprocessedParts, recordParts, type Node, type OtherKeys, type Part } from './part.js';

/** Reads a schema of zod 3, zod 4 or zod mini. */
export function zodParts(schema: unknown): readonly Part[] {
  const def = node(node(node(schema)._zod).def ?? node(schema)._def);
  // zod 3 says `typeName: 'ZodString'` where zod 4 says `type: 'string'`.
  const kind = typeof def.typeName === 'string' ? def.typeName.slice(3).toLowerCase() : def.type;
  switch (kind) {
    case 'object':
      return objectParts(node(schema).shape, otherKeys(def), zodParts);
    case 'record':
      return recordParts(def.keyType, def.valueType, zodParts);
    case 'array':
      return arrayParts([], def.element ?? def.type, zodParts);
    case 'tuple':
      return arrayParts(def.items, def.rest, zodParts);
    case 'literal':
    case 'enum':
    case 'nativeenum':
      return [{ choices: valuesOf(node(def.entries ?? def.values ?? [def.value])) }];
    case 'union':
    case 'discriminatedunion':
      return list(def.options).flatMap(zodParts);
    case 'intersection':
      return [def.left, def.right].flatMap(zodParts);
    case 'nullable':
      return [{ type: 'null' }, ...zodParts(def.innerType)];
    case 'branded':
      return zodParts(def.type);
    case 'lazy':
      return zodParts((def.getter as () => unknown)());
    case 'template_literal':
      return plainParts('string');
    case 'pipe':
    case 'pipeline':
      return pipeParts(zodParts(def.in), () => zodParts(def.out));
    case 'effects': {
      const { type } = node(def.effect);
      if (type === 'preprocess') return preprocessedParts(zodParts(def.schema));
      return type === 'transform'
        ? pipeParts(zodParts(def.schema), () => [])
        : zodParts(def.schema);
    }
    default:
      return def.innerType ? zodParts(def.innerType) : plainParts(kind);
  }
}

/** A first step that takes anything says nothing, so the second must tell the keys and types. */
function pipeParts(first: readonly Part[], second: () => readonly Part[]): readonly Part[] {
  const saysNothing = first.every(({ type }) => type === 'any' || type === 'opaque');
  return saysNothing ? preprocessedParts(second()) : first;
}

function otherKeys({ catchall, unknownKeys }: Node): OtherKeys {
  // zod 4 marks a strict object with the catchall `never`. In zod 3 every plain object has that one.
  const isNever = (schema: unknown): boolean =>
    node(node(node(schema)._zod).def).type === 'never' ||
    node(node(schema)._def).typeName === 'ZodNever';
  if (catchall && !isNever(catchall)) return () => zodParts(catchall);
  if (unknownKeys === 'passthrough') return () => ANY;
  return unknownKeys === 'strip' || !catchall ? 'dropped' : 'refused';
}

/** A TypeScript enum also maps each of its numbers back to a name, which is not one of its values. */
function valuesOf(entries: Node): unknown[] {
  const isBackwards = ([key, value]: [string, unknown]): boolean =>
    typeof value === 'string' && !Array.isArray(entries) && entries[value] === Number(key);
  return Object.entries(entries)
    .filter((entry) => !isBackwards(entry))
    .map(([, value]) => value);
}
