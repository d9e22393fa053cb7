import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { checkProject } from '@heddle/cli/check';
import type { Report } from '../../src/check/report.js';
import { run } from '../support/heddle.js';

export const packages = fileURLToPath(new URL('../../..', import.meta.url));
export const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));

const base = JSON.parse(readFileSync(path.join(fixtures, 'tsconfig.base.json'), 'utf8'));

export function tsconfig(compilerOptions = {}, rest = {}) {
  return JSON.stringify({
    compilerOptions: { ...base.compilerOptions, ...compilerOptions },
    ...rest,
  });
}

/** Writes a project outside the repository. Unless `bare`, it has a tsconfig and a link to core. */
export function writeProject(files: Record<string, string | Uint8Array>, { bare = false } = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'heddle-check-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const usual = {
    'package.json': '{ "name": "app", "type": "module" }',
    'tsconfig.json': tsconfig(),
  };
  for (const [name, content] of Object.entries(bare ? files : { ...usual, ...files })) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  if (!bare) link(folder, '@heddle/core', path.join(packages, 'core'));
  return folder;
}

export function link(folder: string, name: string, target: string) {
  const place = path.join(folder, 'node_modules', name);
  mkdirSync(path.dirname(place), { recursive: true });
  symlinkSync(target, place, 'junction');
}

/** Copies the published files of a package of this repository, as a package manager would. */
export function install(
  folder: string,
  name: string,
  from: string,
  files = ['package.json', 'dist'],
) {
  for (const file of files) {
    cpSync(path.join(from, file), path.join(folder, 'node_modules', name, file), {
      recursive: true,
    });
  }
}

export async function check(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = await run(['check', '--json', ...args], { cwd });
  expect(stderr).toBe('');
  const report: Report = JSON.parse(stdout);
  expect(status).toBe(report.summary.errors > 0 ? 1 : 0);
  return report;
}

/** Checks that the findings are exactly those that comments such as `// error CYCLE` mark. */
export function expectMarkedFindings(folder: string, entries: string[] = []) {
  const { findings } = checkProject({
    project: folder,
    entries: entries.map((entry) => path.join(folder, entry)),
  });
  // Paths in a message are from the working folder.
  const prefix = `${path.relative(process.cwd(), folder).replaceAll(path.sep, '/')}/`;
  const relative = findings.map((finding) => ({
    ...finding,
    file: path.relative(folder, finding.file).replaceAll(path.sep, '/'),
    message: finding.message.replaceAll(prefix, ''),
    entries: finding.entries?.map((entry) => entry.replace(prefix, '')),
  }));

  const marks = marksIn(folder, '.');
  const found = relative.map(({ file, line, severity, code, message }) => {
    const mark = `${file}:${line} ${severity} ${code}`;
    return marks.includes(mark) ? mark : `${mark}: ${message}`;
  });
  expect(found.sort()).toEqual(marks.sort());
  return relative;
}

/** The same for a project that is given as its files, and that `uses` more of Heddle's packages. */
export function expectMarks(
  files: Record<string, string>,
  { entries = [] as string[], uses = [] as string[] } = {},
) {
  const folder = writeProject(files);
  for (const name of uses) link(folder, `@heddle/${name}`, path.join(packages, name));
  return expectMarkedFindings(folder, entries);
}

/** The start of a file that uses core. */
export const CORE = `import { Container, Factory, Injected, UnifiedDI, inject, injectLazy, named, optional, token, type Key, type Module, type Resolver } from '@heddle/core';`;

function marksIn(root: string, folder: string): string[] {
  return readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = path.posix.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : marksIn(root, file);
    return readFileSync(path.join(root, file), 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const marks = /\/\/ ((?:error|warning|unchecked) [A-Z_]+.*)/.exec(text)?.[1];
        return marks?.split(', ').map((mark) => `${file}:${index + 1} ${mark}`) ?? [];
      });
  });
}
