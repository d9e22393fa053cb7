import { isAlias, isScalar, isSeq } from 'yaml';
import type { Alias, ParsedNode, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import { DataBuilder, exactNumber, isRecord, MAX_DEPTH, tooDeep } from './data.js';
import type { Collection, ParsedFile, Spelling } from './data.js';
import { TextError } from './text-error.js';

// What all the aliases of a file may add to it.
const MAX_COPIED_VALUES = 100_000;
const MAX_COPIED_CHARACTERS = 5 * 1024 * 1024;

const STYLES: Partial<Record<string, Spelling['style']>> = {
  PLAIN: 'plain',
  QUOTE_SINGLE: 'single-quoted',
  QUOTE_DOUBLE: 'double-quoted',
};

/** Turns YAML nodes into plain data. An alias becomes a copy, within a budget. */
export class YamlValues {
  readonly #builder: DataBuilder;
  readonly #anchors = new Map<string, ParsedNode>();
  // An anchor's name can be used again, so an alias keeps the target it had when first met.
  readonly #targets = new Map<Alias, ParsedNode>();
  readonly #open = new Set<ParsedNode>();
  #outermostAlias: ParsedNode | undefined;
  #copiedValues = 0;
  #copiedCharacters = 0;

  constructor(
    private readonly file: string,
    private readonly lineAt: (offset: number) => number,
  ) {
    this.#builder = new DataBuilder(file);
  }

  read(root: ParsedNode | null | undefined): ParsedFile {
    return this.#builder.finish(root ? this.#value(root) : undefined);
  }

  #value(node: ParsedNode | null): unknown {
    if (node === null) return null;
    if (isAlias(node)) return this.#copy(node);
    if (this.#outermostAlias) this.#charge(node, this.#outermostAlias);
    else if (node.anchor) this.#anchors.set(node.anchor, node);
    if (isScalar(node)) return scalarValue(node);

    if (this.#open.size === MAX_DEPTH) throw tooDeep(this.file, this.#line(node));
    this.#open.add(node);
    const value = isSeq(node) ? this.#list(node) : this.#record(node);
    this.#open.delete(node);
    return value;
  }

  #list(node: YAMLSeq.Parsed): unknown[] {
    const list: unknown[] = [];
    for (const item of node.items) {
      this.#add(list, String(list.length), item, this.#line(item));
    }
    return list;
  }

  #record(node: YAMLMap.Parsed): Record<string, unknown> {
    const record: Record<string, unknown> = {};
    const bases: Record<string, unknown>[] = [];
    for (const { key, value } of node.items) {
      const name = this.#key(key);
      if (name === '<<' && isScalar(key) && key.type === 'PLAIN') {
        for (const base of [this.#value(value)].flat()) {
          if (!isRecord(base)) throw this.#fault(key, 'Only "key: value" blocks can follow "<<".');
          bases.push(base);
        }
      } else {
        this.#add(record, name, value, this.#line(key));
      }
    }
    for (const base of bases) this.#builder.inherit(record, base);
    return record;
  }

  #add(target: Collection, key: string, node: ParsedNode | null, line: number): void {
    const value = this.#value(node);
    const spelling = spellingOf(isAlias(node) ? this.#targets.get(node) : node);
    this.#builder.add(target, key, value, { line, spelling });
  }

  #key(node: ParsedNode): string {
    const value = this.#value(node);
    if (isScalar(node)) return node.source;
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    throw this.#fault(node, 'A list or an object is used as a key. If it is text, quote it.');
  }

  #copy(alias: Alias.Parsed): unknown {
    const target = this.#targets.get(alias) ?? this.#anchors.get(alias.source);
    if (!target) {
      throw this.#fault(alias, 'This alias (*) has no anchor (&) above. If it is text, quote it.');
    }
    if (this.#open.has(target)) {
      throw this.#fault(alias, 'This alias lies inside its own anchor, so it never ends.');
    }
    this.#targets.set(alias, target);
    const outer = this.#outermostAlias;
    this.#outermostAlias ??= alias;
    const value = this.#value(target);
    this.#outermostAlias = outer;
    return value;
  }

  #charge(node: ParsedNode, alias: ParsedNode): void {
    this.#copiedValues++;
    if (isScalar(node)) this.#copiedCharacters += node.source.length;
    if (this.#copiedValues > MAX_COPIED_VALUES || this.#copiedCharacters > MAX_COPIED_CHARACTERS) {
      throw this.#fault(alias, 'Aliases expand to over 100,000 values or 5 MB. Use fewer aliases.');
    }
  }

  #line(node: ParsedNode): number {
    return this.lineAt(node.range[0]);
  }

  #fault(node: ParsedNode, reason: string): TextError {
    return new TextError(this.file, reason, this.#line(node));
  }
}

function spellingOf(node: ParsedNode | null | undefined): Spelling | undefined {
  if (!isScalar(node)) return undefined;
  // The tag `!!str` says "this is text", as quotes do.
  const isTaggedText = node.type === 'PLAIN' && node.tag !== undefined && node.tag.endsWith(':str');
  const style = isTaggedText ? 'double-quoted' : (STYLES[node.type ?? 'PLAIN'] ?? 'block');
  return { text: node.source, style };
}

function scalarValue({ value, source }: Scalar.Parsed): unknown {
  return typeof value === 'number' ? exactNumber(value, source) : value;
}
