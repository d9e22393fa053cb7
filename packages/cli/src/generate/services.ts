import { posix } from 'node:path';
import { LIFETIMES } from '../lifetimes.js';
import { show, type Column, type Report, type Row } from './manifest.js';
import { isIdentifier } from './syntax.js';

/** Something that a file exports. */
export interface Export {
  readonly name: string;
  readonly from: string;
  readonly isDefault?: boolean;
}

/** A row whose cells are each right. How it fits the other rows is not yet known. */
export interface Service {
  readonly line: number;
  readonly key: string;
  readonly name?: string;
  /** Where the key comes from, if this row says so. */
  readonly keyExport?: Export;
  /** Absent for an external key, which something else registers. */
  readonly class?: Export;
  readonly lifetime: (typeof LIFETIMES)[number] | 'external';
  readonly dependencies: readonly string[];
  readonly dependenciesLine: number;
}

/** Checks a row's cells. A faulty row still gives its key, so that its dependents are not blamed. */
export function toService(row: Row, report: Report): Service | undefined {
  const cells = new CellReader(row, report);
  const lifetime = cells.lifetime();
  const [className, isDefault] = cells.className();
  const key = cells.identifier('key', cells.text('key')) ?? className;
  const from = cells.path('import');
  const keyFrom = cells.path('keyImport');
  const dependencies = cells.dependencies();
  const isExternal = lifetime === 'external';

  if (isExternal && (dependencies.length > 0 || (className && className !== key))) {
    report(
      row.line,
      'An external key is registered elsewhere, so it has no class or dependencies.',
    );
  } else if (!cells.has('class') && !(isExternal && cells.has('key'))) {
    report(
      row.line,
      'The class is missing. For a key registered elsewhere, give the lifetime "external".',
    );
  }
  if (!cells.has('import') && !(isExternal && cells.has('keyImport'))) {
    report(
      row.line,
      'The import path is missing. Give the file that exports it, such as ./logger.js.',
    );
  }
  if (key === undefined) return undefined;

  const own = from ? { name: className ?? key, from, isDefault } : undefined;
  const isOwnKey = (isExternal || key === className) && (keyFrom ?? from) === from;
  const stated = keyFrom ? { name: key, from: keyFrom } : undefined;
  return {
    line: row.line,
    key,
    name: cells.text('name'),
    keyExport: isOwnKey ? own : stated,
    class: isExternal ? undefined : own,
    lifetime,
    dependencies,
    dependenciesLine: cells.lineOf('dependencies'),
  };
}

/** Reads the cells of one row. A faulty cell is reported, and reads as empty. */
class CellReader {
  constructor(
    private readonly row: Row,
    private readonly report: Report,
  ) {}

  lineOf(column: Column): number {
    return this.row.cells.get(column)?.line ?? this.row.line;
  }

  has(column: Column): boolean {
    const value = this.row.cells.get(column)?.value ?? '';
    return typeof value !== 'string' || value.trim() !== '';
  }

  text(column: Column): string | undefined {
    if (!this.has(column)) return undefined;
    const value = this.row.cells.get(column)?.value;
    // An accent can be one character or two. A path must stay as the file system has it.
    const isPath = column === 'import' || column === 'keyImport';
    if (typeof value === 'string') return (isPath ? value : value.normalize()).trim();
    const cure = typeof value === 'object' ? 'Give one value' : 'Put it in quotes';
    return this.#fault(column, `"${column}" must be text. ${cure}.`);
  }

  identifier(column: Column, text: string | undefined): string | undefined {
    if (text === undefined || isIdentifier(text)) return text;
    return this.#fault(
      column,
      `The ${column} ${show(text)} is not an identifier. Give the name that is exported.`,
    );
  }

  className(): [name: string | undefined, isDefault: boolean] {
    const text = this.text('class');
    const name = text?.replace(/^default\s+as\s+/, '');
    return [this.identifier('class', name), name !== text];
  }

  lifetime(): Service['lifetime'] {
    const text = this.text('lifetime') ?? 'singleton';
    const lifetime = [...LIFETIMES, 'external' as const].find(
      (name) => name === text.toLowerCase(),
    );
    if (lifetime) return lifetime;
    this.#fault(
      'lifetime',
      `${show(text)} is not a lifetime. Use ${LIFETIMES.join(', ')} or external.`,
    );
    // The one lifetime that causes no further fault.
    return 'transient';
  }

  path(column: Column): string | undefined {
    const path = this.text(column)?.replaceAll('\\', '/');
    if (path === undefined) return undefined;
    // No URL passes, because a data: URL would be code.
    if (!/^(?:node:)?(?!\/)[\p{L}\p{M}\p{N} @#~$._+()[\]/-]+$/u.test(path)) {
      return this.#fault(
        column,
        `${show(path)} is not an import path. Give a package, or a path from the manifest such as ./logger.js.`,
      );
    }
    return isRelative(path) ? asRelative(posix.normalize(path)) : path;
  }

  dependencies(): string[] {
    if (!this.has('dependencies')) return [];
    const value = this.row.cells.get('dependencies')?.value;
    const items: unknown[] = typeof value === 'string' ? value.split(/[,;|\n]/) : [value].flat();
    if (items.every((item) => typeof item === 'string')) {
      return items.map((item) => item.normalize().trim()).filter((item) => item !== '');
    }
    this.#fault(
      'dependencies',
      '"dependencies" must be a list of keys, such as [Clock, Logger@audit].',
    );
    return [];
  }

  #fault(column: Column, message: string): undefined {
    this.report(this.lineOf(column), message);
  }
}

export function isRelative(path: string): boolean {
  return /^\.\.?(?:\/|$)/.test(path);
}

export function asRelative(path: string): string {
  return isRelative(path) ? path : `./${path}`;
}
