import path from 'node:path';
import ts from 'typescript';
import { isComponent, realNameOf, scriptsOf } from './components.js';
import { Watcher } from './watcher.js';

interface Parsed {
  readonly text: string;
  /** The file's time and size when it was read. Absent if the text came from the caller. */
  readonly stamp: string | undefined;
  readonly file: ts.SourceFile;
}

/** Kept for the life of the process: in an editor, most files are the same from one check to the next. */
const parsed = new Map<string, Parsed>();
const markups = new WeakMap<ts.SourceFile, string>();

/** The template of a component, which may use any name that its scripts declare. */
export function markupOf(file: ts.SourceFile): string | undefined {
  return markups.get(file);
}

/** An absolute path as the compiler writes it, with forward slashes on every system. */
export function compilerPath(file: string): string {
  return path.resolve(file).split(path.sep).join('/');
}

/** The files of one analysis: the caller's texts where it gives them, and else what is on disk. */
export class Sources {
  readonly #texts: ReadonlyMap<string, string>;
  readonly #read = new Map<string, Parsed>();
  readonly #watcher = new Watcher();
  readonly #watchers = new Set([this.#watcher]);

  constructor(texts: ReadonlyMap<string, string> = new Map()) {
    // The compiler drops a byte-order mark when it reads from disk.
    this.#texts = new Map(
      [...texts].map(([name, text]) => [compilerPath(name), text.replace(/^\uFEFF/, '')]),
    );
  }

  exists(compilerName: string): boolean {
    const name = realNameOf(compilerName);
    return this.#texts.has(name) || ts.sys.fileExists(name);
  }

  /** The names of the caller's texts. */
  given(): string[] {
    return [...this.#texts.keys()];
  }

  /** Those that are not on disk yet. */
  unsaved(): string[] {
    return this.given().filter((name) => !ts.sys.fileExists(name));
  }

  /** `settings` stands for all that changes how a file is parsed or bound. */
  parse(
    compilerName: string,
    options: ts.CreateSourceFileOptions,
    settings: string,
  ): ts.SourceFile | undefined {
    const name = realNameOf(compilerName);
    const id = `${name}\n${options.impliedNodeFormat}\n${settings}`;
    const given = this.#texts.get(name);
    const stamp = given === undefined ? this.#watcher.watch(name) : undefined;
    let entry = parsed.get(id);
    if (!entry || stamp === undefined || entry.stamp !== stamp) {
      const text = given ?? ts.sys.readFile(name);
      if (text === undefined) return undefined;
      const file = entry?.text === text ? entry.file : parseText(compilerName, text, options);
      parsed.set(id, (entry = { text, stamp, file }));
    }
    this.#read.set(name, entry);
    return entry.file;
  }

  /** Has `haveChanged` look at more than the sources. */
  alsoWatch(watcher: Watcher): void {
    this.#watchers.add(watcher);
  }

  textOf(file: string): string | undefined {
    return this.#read.get(compilerPath(file))?.text;
  }

  haveChanged(): boolean {
    return [...this.#watchers].some((watcher) => watcher.hasChanged());
  }
}

function parseText(
  compilerName: string,
  text: string,
  options: ts.CreateSourceFileOptions,
): ts.SourceFile {
  const name = realNameOf(compilerName);
  if (!isComponent(name)) return ts.createSourceFile(compilerName, text, options);
  const scripts = scriptsOf(name, text);
  const kind = scripts.hasJsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
  const file = ts.createSourceFile(compilerName, scripts.text, options, false, kind);
  markups.set(file, scripts.markup);
  return file;
}
