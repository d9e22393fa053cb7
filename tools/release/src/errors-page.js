import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { repository } from '../../commands.mjs';

const SOURCE = 'docs/reference/errors.md';

/** A block or span of code, which must stay as it is, or else a link to another file. */
const CODE_OR_LINK = /```[^]*?```|`[^`\n]*`|\[((?:`[^`]*`|[^[\]`])+)\]\((?![a-z]+:|#)([^)\s]+)\)/g;

/**
 * Writes docs/errors.md, which core's production messages point to, into the package in `folder`.
 * The package has no other page, so each link to one becomes its path in the repository.
 */
export function writeErrorsPage(folder) {
  const page = readFileSync(join(repository, SOURCE), 'utf8').replace(
    CODE_OR_LINK,
    (whole, text, target) =>
      target
        ? `${text} (\`${posix.join(posix.dirname(SOURCE), target)}\` in Heddle's repository)`
        : whole,
  );
  mkdirSync(join(folder, 'docs'), { recursive: true });
  writeFileSync(join(folder, 'docs/errors.md'), page);
}
