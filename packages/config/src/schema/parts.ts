// Standard Schema can validate but not describe. To learn a schema's keys and types, this file
// reads zod's and valibot's definitions, and asks any other validator for Standard JSON Schema.
// What it cannot read is `unknown`: such a value reaches the validator as the source gave it.

import type { StandardJSONSchemaV1 } from '@standard-schema/spec';

const TYPES = ['string', 'number', 'bigint', 'boolean', 'null', 'array', 'object'] as const;

export type ValueType = (typeof TYPES)[number] | 'unknown';

/** One kind of value that a schema accepts. A union has several. */
export interface Part {
  readonly type?: ValueType;
  /** The exact values of a literal or an enum. */
  readonly choices?: readonly unknown[];
  /** An object's named keys. Lazy, like `rest`, because schemas can be recursive. */
  readonly fields?: ReadonlyMap<string, () => Part[]>;
  /** A list's items, or a record's values. */
  readonly rest?: () => Part[];
}

type Node = Readonly<Record<string, unknown>>;
type Reader = (schema: unknown) => Part[];

const UNKNOWN: Part[] = [{ type: 'unknown' }];

export function partsOf(schema: unknown): Part[] {
  const standard = node(node(schema)['~standard']);
  if (standard.vendor === 'zod') return zodParts(schema);
  if (standard.vendor === 'valibot') return valibotParts(schema);
  try {
    const converter = standard.jsonSchema as StandardJSONSchemaV1.Converter;
    // Without the fallback, ArkType refuses a whole schema for one custom check in it.
    const libraryOptions = { fallback: (context: Node) => context.base };
    return jsonSchemaParts(converter.input({ target: 'draft-2020-12', libraryOptions }));
  } catch {
    return UNKNOWN;
  }
}

function zodParts(schema: unknown): Part[] {
  const def = node(node(node(schema)._zod).def ?? node(schema)._def);
  // zod 3 says `typeName: 'ZodString'` where zod 4 says `type: 'string'`.
  const kind = typeof def.typeName === 'string' ? def.typeName.slice(3).toLowerCase() : def.type;
  switch (kind) {
    case 'object':
      return objectParts(node(schema).shape, def.catchall, zodParts);
    case 'record':
      return objectParts({}, def.valueType, zodParts);
    case 'array':
      return arrayParts([def.element ?? def.type], zodParts);
    case 'tuple':
      return arrayParts(list(def.items), zodParts);
    case 'literal':
    case 'enum':
    case 'nativeenum':
      return [{ choices: Object.values(node(def.entries ?? def.values ?? [def.value])) }];
    case 'union':
    case 'discriminatedunion':
      return list(def.options).flatMap(zodParts);
    case 'intersection':
      return [def.left, def.right].flatMap(zodParts);
    case 'nullable':
      return [{ type: 'null' }, ...zodParts(def.innerType)];
    case 'branded':
      return zodParts(def.type);
    case 'effects':
      return node(def.effect).type === 'preprocess' ? UNKNOWN : zodParts(def.schema);
    case 'never':
    case 'undefined':
      return [];
    default:
      return (def.innerType ?? def.in) ? zodParts(def.innerType ?? def.in) : plainParts(kind);
  }
}

function valibotParts(schema: unknown): Part[] {
  const { type, entries, rest, value, item, items, literal, options, wrapped } = node(schema);
  if (entries) return objectParts(entries, rest, valibotParts);
  if (type === 'record') return objectParts({}, value, valibotParts);
  if (item ?? items) return arrayParts(item ? [item] : list(items), valibotParts);
  if (type === 'literal') return [{ choices: [literal] }];
  if (type === 'picklist' || type === 'enum') return [{ choices: list(options) }];
  if (options) return list(options).flatMap(valibotParts);
  if (type === 'nullable' || type === 'nullish')
    return [{ type: 'null' }, ...valibotParts(wrapped)];
  return wrapped ? valibotParts(wrapped) : plainParts(type);
}

function jsonSchemaParts(schema: unknown): Part[] {
  const json = node(schema);
  const options = json.anyOf ?? json.oneOf ?? json.allOf;
  if (options) return list(options).flatMap(jsonSchemaParts);
  if ('const' in json || json.enum) return [{ choices: list(json.enum ?? [json.const]) }];
  return [json.type].flat().flatMap((type) => {
    if (type === 'object') {
      return objectParts(json.properties, json.additionalProperties, jsonSchemaParts);
    }
    if (type === 'array')
      return arrayParts(list(json.prefixItems ?? [json.items]), jsonSchemaParts);
    return plainParts(type === 'integer' ? 'number' : type);
  });
}

function objectParts(fields: unknown, rest: unknown, read: Reader): Part[] {
  const named = Object.entries(node(fields)).map(([name, s]) => [name, () => read(s)] as const);
  return [{ type: 'object', fields: new Map(named), rest: () => (rest ? read(rest) : []) }];
}

function arrayParts(items: unknown[], read: Reader): Part[] {
  return [{ type: 'array', rest: () => items.flatMap(read) }];
}

function plainParts(kind: unknown): Part[] {
  return [{ type: TYPES.find((type) => type === kind) ?? 'unknown' }];
}

/** Reads a foreign object's properties, whatever it turns out to be. */
export function node(value: unknown): Node {
  return Object(value) as Node;
}

function list(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
