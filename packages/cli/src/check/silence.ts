import ts from 'typescript';
import type { Finding } from './finding.js';

const MARK = /^\/(\/|\*+)\s*heddle-ignore(?![\w-])/;

/** Drops findings that have `// heddle-ignore` on their line, or alone on the line above. */
export function withoutSilenced(findings: readonly Finding[]): Finding[] {
  const byFile = new Map<ts.SourceFile, Set<number>>();
  return findings.filter(({ node }) => {
    const file = node.getSourceFile();
    if (!byFile.has(file)) byFile.set(file, silencedLines(file));
    return !byFile.get(file)?.has(lineOf(file, node.getStart()));
  });
}

function silencedLines(file: ts.SourceFile): Set<number> {
  const lines = new Set<number>();
  for (const { index } of file.text.matchAll(/heddle-ignore/g)) {
    const comment = commentAt(file, index);
    if (!comment || !MARK.test(file.text.slice(comment.pos, comment.end))) continue;
    const line = lineOf(file, comment.pos);
    const before = file.text.slice(file.getLineStarts()[line], comment.pos);
    const after = file.text.slice(comment.end, file.getLineEndOfPosition(comment.end));
    // In JSX a comment stands in braces.
    const isAlone = /^\s*\{?\s*$/.test(before) && /^\s*\}?\s*$/.test(after);
    lines.add(isAlone ? lineOf(file, comment.end) + 1 : line);
  }
  return lines;
}

/** Comments lie before tokens, so text in a string is never taken for one. */
function commentAt(file: ts.SourceFile, position: number): ts.CommentRange | undefined {
  let token: ts.Node = file;
  for (
    let child;
    (child = token.getChildren(file).find((node) => !ts.isJSDoc(node) && position < node.end));
  ) {
    token = child;
  }
  if (ts.isJsxText(token)) return undefined;
  return [
    ...(ts.getTrailingCommentRanges(file.text, token.pos) ?? []),
    ...(ts.getLeadingCommentRanges(file.text, token.pos) ?? []),
  ].find(({ pos, end }) => pos <= position && position < end);
}

function lineOf(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line;
}
