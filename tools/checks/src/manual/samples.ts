import { posix } from 'node:path';
import type { Block, Page } from './pages.js';

export interface Sample extends Block {
  page: string;
  /** The name from its `// file:` line, or one made from its position. */
  name: string;
  /** Where it is written. The samples in a folder can import each other. */
  folder: string;
  /** What its `// =>` comments say that it prints. */
  results: { line: number; text: string }[];
  /** Whether it is compiled with `experimentalDecorators` and `emitDecoratorMetadata`. */
  legacy: boolean;
}

const LANGUAGE = /^(ts|tsx|typescript)$/;
const FILE = /^\/\/ file: (\S+)/;
const RESULT = /\/\/ =>(?: (.*))?$/;
const LEGACY = /'(reflect-metadata|@heddle\/core\/reflect)'|@(inject|injectable|singleton)\(/;

export function pathOf({ folder, name }: Sample): string {
  return posix.join(folder, name);
}

export function samplesOf(page: Page): Sample[] {
  const samples: Sample[] = [];
  let folder = `${page.path}/0`;

  for (const block of page.blocks.filter(({ language }) => LANGUAGE.test(language))) {
    const extension = block.language === 'tsx' ? 'tsx' : 'ts';
    const name = FILE.exec(block.text)?.[1] ?? `line-${block.line}.${extension}`;
    // A second version of a file must not replace the one that earlier samples import.
    if (samples.some((earlier) => earlier.name === name)) folder = `${page.path}/${block.line}`;

    const legacy =
      LEGACY.test(block.text) ||
      samples.some((earlier) => earlier.legacy && imports(block, earlier));
    samples.push({ ...block, page: page.path, name, folder, results: resultsOf(block), legacy });
  }
  return samples;
}

/** Each file to write, with the sample that it holds. A page's later folders repeat its earlier files. */
export function layOut(samples: Sample[]): Map<string, Sample> {
  const files = new Map<string, Sample>();
  for (const [index, { page, folder }] of samples.entries()) {
    for (const visible of samples.slice(0, index + 1).filter((other) => other.page === page)) {
      files.set(posix.join(folder, visible.name), visible);
    }
  }
  return files;
}

function imports({ text }: Block, { name }: Sample): boolean {
  return text.includes(`/${posix.parse(name).name}.js'`);
}

function resultsOf({ text, line }: Block): Sample['results'] {
  return text.split('\n').flatMap((code, offset) => {
    const match = RESULT.exec(code);
    return match ? { line: line + offset, text: match[1] ?? '' } : [];
  });
}
