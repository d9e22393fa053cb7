import { isRecord, setOwn, TextError, type ParsedFile, type Spelling } from '@heddle/text';
import { SettingsError, type SettingsIssue } from '../settings-error.js';
import {
  isGarbledPath,
  missingBracesDoubt,
  PATH_DOUBT,
  singleQuotesDoubt,
  unexpandedDoubt,
  WINDOWS_PATH,
} from './doubts.js';
import { Expander, ExpansionFault, inEnvironment } from './expand.js';
import type { TreeLayer } from './layer.js';

interface Scalar {
  readonly parent: object;
  readonly key: string;
  readonly path: readonly string[];
  readonly value: unknown;
}

/** The layer for a JSON or YAML file. */
export function treeLayer(
  parsed: ParsedFile,
  source: string,
  expand: boolean | undefined,
): TreeLayer {
  const values = parsed.value ?? {};
  if (!isRecord(values)) {
    throw new TextError(source, 'The file must hold keys with values, not a list or one value.');
  }
  if (expand) expandInPlace(values, parsed, source);
  return {
    values,
    writtenAt(path) {
      const origin = { source, line: parsed.lineOf(path) };
      const spelling = parsed.spellingOf(path);
      if (!spelling) return { origin };
      const isPlain = spelling.style === 'plain';
      return {
        origin,
        spelling: isPlain ? spelling.text : undefined,
        isUntyped: isPlain || (expand === true && hasReference(spelling)),
        doubt: doubtOf(spelling, expand),
      };
    },
  };
}

export function* scalarsOf(parent: object, above: readonly string[] = []): Generator<Scalar> {
  for (const [key, value] of Object.entries(parent) as [string, unknown][]) {
    const path = [...above, key];
    if (isRecord(value) || Array.isArray(value)) yield* scalarsOf(value, path);
    else yield { parent, key, path, value };
  }
}

function expandInPlace(values: object, parsed: ParsedFile, source: string): void {
  const expander = new Expander();
  const issues: SettingsIssue[] = [];
  for (const { parent, key, path } of scalarsOf(values)) {
    const spelling = parsed.spellingOf(path);
    if (!spelling || !hasReference(spelling)) continue;
    try {
      const surroundings = { lookUp: inEnvironment, howToKeep: howToKeep(spelling) };
      setOwn(parent, key, expander.expand(spelling.text, surroundings));
    } catch (error) {
      if (!(error instanceof ExpansionFault)) throw error;
      issues.push({ source, line: parsed.lineOf(path), message: `The value ${error.message}` });
    }
  }
  if (issues.length > 0) throw new SettingsError(issues);
}

function hasReference({ text, style }: Spelling): boolean {
  return style !== 'single-quoted' && text.includes('${');
}

function howToKeep({ text, style }: Spelling): string {
  if (WINDOWS_PATH.test(text)) return 'keep it in a file that is read with expand: false';
  return `write ${style === 'double-quoted' ? '\\\\' : '\\'}\${ in place of \${`;
}

function doubtOf({ text, style }: Spelling, expand: boolean | undefined): string | undefined {
  if (style === 'double-quoted' && isGarbledPath(text)) return PATH_DOUBT;
  if (expand === false || !text.includes('$')) return undefined;
  const isVariable = (name: string): boolean => inEnvironment(name) !== undefined;
  if (style === 'single-quoted') {
    return singleQuotesDoubt(text, isVariable) ?? missingBracesDoubt(text, isVariable);
  }
  const unexpanded = expand ? undefined : unexpandedDoubt(text, isVariable);
  return unexpanded ?? missingBracesDoubt(text, isVariable);
}
