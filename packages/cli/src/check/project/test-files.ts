import path from 'node:path';
import type ts from 'typescript';
import type { HeddleConfig } from './heddle-config.js';
import { withImported, type Imports } from './imports.js';

const TEST_FOLDER = /(^|\/)(tests?|specs?|e2e|cypress|\.storybook|__(tests?|mocks|fixtures)__)\//i;
const TEST_NAME = /[./_-](test|test-d|spec|stories|cy|mock)\.[cm]?[jt]sx?$/i;
const TEST_SUPPORT = /\/(setup-?tests?|test-?(setup|utils?|helpers?)|(vitest|jest)[.-]setup)[./]/i;
const TEST_RUNNER = /^(vitest|node:test|bun:test|@jest\/globals|mocha|ava|@playwright\/test)$/;

/**
 * The files that only tests run: those that look like tests, less those that the application imports.
 * `folders` holds the projects' folders, since what lies above them says nothing about a file.
 */
export function findTestFiles(
  files: readonly ts.SourceFile[],
  imports: Imports,
  folders: readonly string[],
  entries: readonly ts.SourceFile[],
  config: HeddleConfig,
): Set<ts.SourceFile> {
  const looksLikeTest = (file: ts.SourceFile): boolean => {
    const stated = config.isTest(file.fileName);
    if (stated !== undefined) return stated;
    const outermost = folders
      .filter((folder) => file.fileName.startsWith(`${folder}/`))
      .sort((a, b) => a.length - b.length)[0];
    const name = `/${path.posix.relative(outermost ?? folders[0] ?? '/', file.fileName)}`;
    return (
      [TEST_FOLDER, TEST_NAME, TEST_SUPPORT].some((pattern) => pattern.test(name)) ||
      (imports.get(file) ?? []).some(({ specifier }) => TEST_RUNNER.test(specifier.text))
    );
  };

  const application = withImported(
    [...entries, ...files.filter((file) => !looksLikeTest(file))],
    imports,
  );
  return new Set(files.filter((file) => !application.has(file)));
}
