import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { run } from './processes.js';
import { checksFolder, entriesOf, repository, type Entry, type Package } from './repository.js';

export const reportsFolder = join(checksFolder, 'api');

/** `@heddle/core/testing` is recorded in `core-testing.md`. */
export function reportName(specifier: string): string {
  return `${specifier.split('/').slice(1).join('-')}.md`;
}

/** The declarations of each entry, and of the types that they refer to, by specifier. */
export async function libraryReports(
  packages: Package[],
  scratch: string,
): Promise<Map<string, string>> {
  const entries = packages.flatMap((owner) =>
    entriesOf(owner).map((entry) => ({ ...entry, config: configOf(owner, entry, scratch) })),
  );
  const compilerState = CompilerState.create(entries[0]!.config, {
    additionalEntryPoints: entries.map(({ types }) => types),
  });

  const reports = new Map<string, string>();
  for (const { specifier, config } of entries) {
    const errors: string[] = [];
    Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback(message) {
        if (String(message.logLevel) === 'error')
          errors.push(message.formatMessageWithLocation('.'));
        message.handled = true;
      },
    });
    if (errors.length > 0) throw new Error(`${specifier}: ${errors.join('\n')}`);

    const report = readFileSync(join(scratch, config.reportConfigs[0]!.fileName), 'utf8');
    reports.set(specifier, await pageOf(specifier, declarationsIn(report)));
  }
  return reports;
}

/** The help of `heddle`, and of each command that it lists. */
export async function commandReport(): Promise<string> {
  const bin = join(repository, 'packages/cli/bin/heddle.js');
  const help = (...args: string[]): Promise<string> =>
    run(process.execPath, [bin, ...args, '--help'], { cwd: repository });

  const overview = await help();
  const commands = [...overview.matchAll(/^ {2}([a-z]\S*)/gm)].map(([, name]) => help(name!));
  const texts = [overview, ...(await Promise.all(commands))];
  return pageOf('@heddle/cli', texts.map((text) => `\`\`\`text\n${text}\`\`\``).join('\n\n'));
}

function configOf({ folder }: Package, entry: Entry, scratch: string): ExtractorConfig {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry.types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'ESNext', module: 'NodeNext', types: [], skipLibCheck: true },
          files: [entry.types],
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: reportName(entry.specifier).replace('.md', ''),
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
      },
    },
  });
}

/** Drops the extractor's notes, so that a report changes only when a declaration does. */
function declarationsIn(report: string): string {
  return report.slice(report.indexOf('```ts')).replace(/^ *\/\/.*\n/gm, '');
}

/** Formatting breaks long signatures into lines, which keeps a diff easy to read. */
async function pageOf(specifier: string, body: string): Promise<string> {
  const filepath = join(reportsFolder, reportName(specifier));
  const text = `# ${specifier}\n\nGenerated. [How to update it](../README.md#api-reports).\n\n${body}`;
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}
