import { readdirSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { remember } from '../collections.js';
import { withoutComments, withoutCommentsIn } from '../comments.js';
import { realNameOf } from './components.js';
import type { Project } from './load-project.js';

const MAIN_FILE = /^(src\/)?(main|index|server|app)$/;
/** Files that a framework or a runtime loads because of their name or their folder. */
const FRAMEWORK_FILE =
  /(^|\/)(instrumentation[\w-]*|hooks|preload|middleware|proxy|route|page|layout|_app|\+\w+)(\.\w+)?$|\.(config|client|server)$|(^|\/)(pages|routes|middleware|boot|initializers)\//;
const FRAMEWORK_EXPORT =
  /^(default|register|init|main|activate|handle\w*|load(er)?|actions?|middleware|proxy|generate\w+|[A-Z]{3,7})$/;
/** Files beside a package.json that may say what to run. */
const LAUNCH_FILE =
  /^(package\.json|\w*file(\.\w+)?|.+\.(html|toml|ya?ml|sh|config\.\w+)|(nodemon|deno|wrangler|vercel|angular|app)\.jsonc?|\.env.*)$/;
const LARGEST_LAUNCH_FILE = 100_000;

export function isFrameworkExport(name: string): boolean {
  return FRAMEWORK_EXPORT.test(name);
}

/** Guesses, from names and from package.json, who loads the files that the project does not import. */
export class FileRoles {
  /** The files that no other imports. */
  readonly roots: ReadonlySet<ts.SourceFile>;
  readonly #project: Project;
  readonly #launchTexts = new Map<string, string>();

  constructor(project: Project, files: readonly ts.SourceFile[]) {
    this.#project = project;
    const imported = new Set(
      files
        .flatMap((file) => project.imports.get(file) ?? [])
        .flatMap(({ target, typeOnly }) => (typeOnly ? [] : (target ?? []))),
    );
    this.roots = new Set(files.filter((file) => !imported.has(file)));
  }

  /** Whether a file looks like the one that starts its package's program. */
  isMain(file: ts.SourceFile): boolean {
    return this.roots.has(file) && (MAIN_FILE.test(this.#nameOf(file)) || this.#isLaunched(file));
  }

  /** Whether a framework may load a file by its name, or a script or a page names it. */
  isNamedElsewhere(file: ts.SourceFile): boolean {
    return (
      FRAMEWORK_FILE.test(this.#nameOf(file)) ||
      realNameOf(file.fileName) !== file.fileName ||
      this.#isLaunched(file)
    );
  }

  /** Whether nothing seems to load a file, though its package has a program. */
  isStray(file: ts.SourceFile): boolean {
    if (
      !this.roots.has(file) ||
      this.isMain(file) ||
      this.isNamedElsewhere(file) ||
      this.isPublished(file)
    )
      return false;
    const { packages, files } = this.#project;
    // As in `new Worker('./job.js')`.
    const quoted = new RegExp(
      `['"\`/]${escaped(path.posix.basename(this.#nameOf(file)))}\\.[cm]?[jt]sx?['"\`]`,
    );
    return (
      [...this.roots].some(
        (other) => this.isMain(other) && packages.inSamePackage(file.fileName, other.fileName),
      ) &&
      !files.some(
        (other) =>
          !this.#project.testFiles.has(other) &&
          quoted.test(other.text) &&
          quoted.test(withoutComments(other.text).replace(/\b(from|import)\s*['"].*/g, '')),
      )
    );
  }

  /** Whether its package.json lets others import a file. */
  isPublished(file: ts.SourceFile): boolean {
    const {
      exports,
      main,
      module,
      types,
      files,
      private: isPrivate,
    } = this.#project.packages.manifestOf(file) ?? {};
    // With no `exports`, every file of a package can be imported.
    if (exports === undefined && !isPrivate && (types ?? files)) return true;
    const targets =
      JSON.stringify([exports, main, module]).match(/[^"]+\.[cm]?[jt]sx?(?=")|[^"]*\*[^"]*/g) ?? [];
    const name = this.#nameOf(file);
    // A build moves files, so only the last part of a name is compared. One that renames them is not followed.
    const stems = targets.map((target) => path.posix.basename(target).replace(/(\.d)?\.\w+$/, ''));
    const stemOf = (each: ts.SourceFile): string => path.posix.basename(this.#nameOf(each));
    if (stems.some((stem) => stem.includes('*') || stem === path.posix.basename(name))) return true;
    const isRenamed = exports !== undefined || module !== undefined || types !== undefined;
    return (
      isRenamed &&
      this.roots.has(file) &&
      stems.some((stem) => !this.#project.files.some((each) => stemOf(each) === stem))
    );
  }

  #isLaunched(file: ts.SourceFile): boolean {
    const folder = this.#folderOf(file);
    const text = remember(this.#launchTexts, folder, () =>
      readdirSync(folder)
        .filter(
          (name) =>
            LAUNCH_FILE.test(name) && !name.includes('lock') && name !== 'heddle.config.json',
        )
        .map((name) =>
          withoutCommentsIn(
            name,
            (ts.sys.readFile(`${folder}/${name}`) ?? '').slice(0, LARGEST_LAUNCH_FILE),
          ),
        )
        .join('\n'),
    );
    const stem = path.posix.basename(this.#nameOf(file));
    return (
      text.includes(stem) &&
      new RegExp(`[\\s'"=/]${escaped(stem)}\\.\\w|/${escaped(stem)}['"\\s]`).test(text)
    );
  }

  #folderOf(file: ts.SourceFile): string {
    return this.#project.packages.folderOf(file) ?? this.#project.folder;
  }

  /** A file's path in its package, or else from its tsconfig, with no ending. */
  #nameOf(file: ts.SourceFile): string {
    const name = realNameOf(file.fileName);
    const folders = [this.#project.folder, this.#folderOf(file)].filter((folder) =>
      name.startsWith(`${folder}/`),
    );
    const start = Math.max(0, ...folders.map(({ length }) => length + 1));
    return name.slice(start).replace(/\.\w+$/, '');
  }
}

function escaped(text: string): string {
  return text.replace(/[^\w]/g, '\\$&');
}
