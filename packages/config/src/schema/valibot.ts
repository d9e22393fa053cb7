import { ANY, arrayParts, list, node, OPAQUE, objectParts, plainParts } from './part.js';
import { preprocessedParts, recordParts, type Node, type OtherKeys, type Part } from './part.js';

export function valibotParts(schema: unknown): readonly Part[] {
  const parts = ownParts(node(schema));
  if (parts !== ANY) return parts;
  // A pipe that starts by taking anything: its later steps tell what it wants.
  const steps = list(node(schema).pipe)
    .map(node)
    .filter(({ kind }, at) => kind === 'transformation' || (kind === 'schema' && at > 0));
  if (steps.length === 0) return ANY;
  const output = steps.find(({ kind }) => kind === 'schema');
  return preprocessedParts(output ? valibotParts(output) : []);
}

function ownParts(schema: Node): readonly Part[] {
  const { type, entries, rest, key, value, item, items, literal, options, wrapped } = schema;
  if (entries) return objectParts(entries, otherKeys(schema), valibotParts);
  if (type === 'record') return recordParts(key, value, valibotParts);
  if (item ?? items) return arrayParts(items, item ?? rest, valibotParts);
  if (type === 'literal') return [{ choices: [literal] }];
  if (type === 'picklist' || type === 'enum') return [{ choices: list(options) }];
  if (options) return list(options).flatMap(valibotParts);
  if (type === 'nullable' || type === 'nullish') {
    return [{ type: 'null' }, ...valibotParts(wrapped)];
  }
  if (type === 'lazy') {
    const getter = schema.getter as () => unknown;
    // One that takes the input chooses its schema by it, and one that is async gives none yet.
    return getter.length === 0 && !schema.async ? valibotParts(getter()) : OPAQUE;
  }
  return wrapped ? valibotParts(wrapped) : plainParts(type);
}

function otherKeys({ type, rest }: Node): OtherKeys {
  if (rest) return () => valibotParts(rest);
  if (type === 'loose_object') return () => ANY;
  return type === 'strict_object' ? 'refused' : 'dropped';
}
