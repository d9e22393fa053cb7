import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { ANY, arrayParts, list, node, objectParts, plainParts } from './part.js';
import { preprocessedParts, type Node, type OtherKeys, type Part } from './part.js';

/** Reads any validator that offers Standard JSON Schema, as ArkType does. Throws for any other. */
export function jsonSchemaParts(schema: unknown): readonly Part[] {
  const converter = node(node(schema)['~standard']).jsonSchema as StandardJSONSchemaV1.Converter;
  const options = { target: 'draft-2020-12', libraryOptions: { fallback } };
  const input = converter.input(options);
  // ArkType writes `=>` in the expression of a type that has a morph.
  const { expression } = node(schema);
  if (typeof expression === 'string' && !expression.includes('=>')) {
    return new JsonSchema(input, false).read(input);
  }
  let output: unknown;
  try {
    output = converter.output(options);
  } catch {
    // A validator need not be able to describe what its transforms give.
  }
  return new JsonSchema(input, true, new JsonSchema(output, false)).read(input, output);
}

/** Without this, ArkType refuses a whole schema for one custom check, date or bigint in it. */
function fallback({ code, domain, base }: Node): unknown {
  if (code === 'date') return { type: 'date' };
  return code === 'domain' && domain === 'bigint' ? { type: 'bigint' } : base;
}

class JsonSchema {
  constructor(
    private readonly root: unknown,
    /** Whether a place that takes anything may have code behind it. */
    private readonly mayTransform: boolean,
    private readonly outputs?: JsonSchema,
  ) {}

  /** `output` is the same place in the schema of what the validator gives, if that is known. */
  read(schema: unknown, output?: unknown): readonly Part[] {
    const json = node(schema);
    const read = (inner: unknown): readonly Part[] => this.read(inner);
    if (typeof json.$ref === 'string') return this.read(this.#target(json.$ref));
    const options = json.anyOf ?? json.oneOf ?? json.allOf;
    if (options) return list(options).flatMap(read);
    if ('const' in json || json.enum) return [{ choices: list(json.enum ?? [json.const]) }];
    if (json.type === undefined) {
      return this.mayTransform ? preprocessedParts(this.outputs?.read(output) ?? []) : ANY;
    }
    return [json.type].flat().flatMap((type) => {
      if (type === 'array') return arrayParts(json.prefixItems, json.items, read);
      if (type !== 'object') return plainParts(type === 'integer' ? 'number' : type);
      const properties = node(json.properties);
      const names = Object.fromEntries(Object.keys(properties).map((name) => [name, name]));
      return objectParts(names, this.#otherKeys(json), (name) =>
        this.read(properties[name as string], node(node(output).properties)[name as string]),
      );
    });
  }

  #otherKeys({ properties, additionalProperties, patternProperties }: Node): OtherKeys {
    const others = [additionalProperties, ...Object.values(node(patternProperties))].filter(
      Boolean,
    );
    const isEmpty = (json: unknown): boolean => Object.keys(node(json)).length === 0;
    if (others.length > 0) return () => others.flatMap((it) => (isEmpty(it) ? ANY : this.read(it)));
    if (additionalProperties === false) return 'refused';
    return isEmpty(properties) ? () => ANY : 'dropped';
  }

  #target(reference: string): unknown {
    const steps = reference.split('/').slice(1);
    return steps.reduce((json, step) => node(json)[decodeURIComponent(step)], this.root);
  }
}
