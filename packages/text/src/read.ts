import { closeSync, openSync, readSync } from 'node:fs';
import { decode } from './decode.js';
import { TextError } from './text-error.js';

const MEGABYTE = 1024 * 1024;
const CHUNK_BYTES = 64 * 1024;

export interface ReadOptions {
  /** The largest file to accept: 5 MB unless given. */
  maxBytes?: number;
  /** Whether to refuse a file that is not Unicode, where a guess at its code page will not do. */
  unicodeOnly?: boolean;
}

/** Reads a file in any common encoding, and gives its text with `\n` line ends. */
export function readText(
  path: string,
  { maxBytes = 5 * MEGABYTE, unicodeOnly = false }: ReadOptions = {},
): string {
  let bytes: Buffer;
  try {
    bytes = readUpTo(path, maxBytes + 1);
  } catch (error) {
    throw unreadable(path, (error as NodeJS.ErrnoException).code);
  }
  if (bytes.length > maxBytes) {
    const limit = maxBytes < MEGABYTE ? `${maxBytes} bytes` : `${maxBytes / MEGABYTE} MB`;
    throw new TextError(path, `The file is over the limit of ${limit}. Split it or shorten it.`);
  }
  return decode(bytes, path, unicodeOnly).replace(/\r+\n|\r+/g, toLineFeeds);
}

/** CRLF is one line end, even when converted twice to CRCRLF; each lone CR is one too. */
function toLineFeeds(ending: string): string {
  return ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length);
}

// Counts what arrives instead of asking for the size, which a pipe does not have.
function readUpTo(path: string, limit: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total < limit;) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, limit - total));
      const count = readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

function unreadable(path: string, code: string | undefined): TextError {
  switch (code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return new TextError(path, 'There is no such file. Check the path.', undefined, true);
    case 'EISDIR':
      return new TextError(path, 'This is a folder. Give the path of a file.');
    case 'EACCES':
    case 'EPERM':
      return new TextError(path, 'The file may not be read. Check its permissions.');
    default:
      return new TextError(path, `The file cannot be read (${code ?? 'unknown error'}).`);
  }
}
