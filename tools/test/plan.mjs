// Finds the repository's test files, and groups them into suites. A suite is one run of Vitest.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { COMMANDS, CORE, CORE_ARGUMENTS, LONGEST, PARTS } from './parts.mjs';

const TEST_FILE = /\.(test|spec)\.[cm]?[jt]sx?$/;
// Files in `fixtures` and `suites` are run by other tests.
const NOT_SEARCHED = /^(\..*|node_modules|dist|coverage|fixtures|suites)$/;

/** Every test file, as `{ path, text }`. A path is relative to `root`, with forward slashes. */
export function findTestFiles(root, folder = '.') {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return NOT_SEARCHED.test(entry.name) ? [] : findTestFiles(root, path);
    return TEST_FILE.test(path) ? { path, text: readFileSync(join(root, path), 'utf8') } : [];
  });
}

/** The suites of the named parts. Throws if any file is in no part, since it would never run. */
export function planSuites(files, names) {
  const unknown = names.find((name) => !PARTS.some((part) => part.name === name));
  if (unknown !== undefined) {
    const known = PARTS.map(({ name }) => name).join(', ');
    throw new Error(`There is no part "${unknown}". The parts are ${known}.`);
  }

  const [main, ...others] = PARTS;
  const paths = new Map(PARTS.map((part) => [part, []]));
  for (const { path, text } of files) {
    const part = [...others, main].find(({ takes }) => takes?.(path, text));
    if (!part) throw new Error(`No part runs ${path}. Add it to one in tools/test/parts.mjs.`);
    paths.get(part).push(path);
  }

  const coreFiles = paths.get(main).filter((path) => folderOf(path) === CORE);
  const suites = PARTS.filter(({ name }) => names.includes(name)).flatMap((part) => [
    ...suitesByFolder(part, paths.get(part)),
    ...(part.repeats ?? []).map(({ label, files, ...rest }) => ({
      ...suiteOf(
        part,
        CORE,
        coreFiles.filter((path) => files.test(path)),
      ),
      title: `${part.name}: ${CORE}, ${label}`,
      ...rest,
    })),
  ]);
  const coreIsIncluded = suites.some(({ includesMain }) => includesMain);
  return suites.filter(({ part, folder }) => !(coreIsIncluded && part === main && folder === CORE));
}

const folderOf = (path) => path.split('/', 2).join('/');

function suitesByFolder(part, paths) {
  const folders = new Set(paths.map(folderOf));
  const ordered = new Set([...LONGEST.filter((folder) => folders.has(folder)), ...folders]);
  return [...ordered].map((folder) =>
    suiteOf(
      part,
      folder,
      paths.filter((path) => folderOf(path) === folder),
    ),
  );
}

function suiteOf(part, folder, paths) {
  return {
    part,
    title: `${part.name}: ${folder}`,
    folder,
    files: paths.map((path) => posix.relative(folder, path)),
    command: COMMANDS[folder] ?? ['vitest', 'run'],
    args: folder === CORE ? CORE_ARGUMENTS : [],
  };
}
