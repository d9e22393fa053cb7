import path from 'node:path';
import type ts from 'typescript';
import { realNameOf } from './project/components.js';

/** A place in a file. Lines and columns count from 1, and the file is relative to the working folder. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export function positionOf(node: ts.Node, file: ts.SourceFile = node.getSourceFile()): Position {
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart(file));
  return { file: displayPath(file.fileName), line: line + 1, column: character + 1 };
}

export function formatPosition({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

export function displayPath(file: string): string {
  return path.relative(process.cwd(), realNameOf(file)).split(path.sep).join('/');
}
