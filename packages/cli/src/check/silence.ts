import ts from 'typescript';
import { nearestName } from '../suggest.js';
import { remember } from './collections.js';
import { CODES, type Finding } from './finding.js';

const MARK = /^\/(?:\/|\*+)\s*heddle-ignore(?![\w-]):?((?:[\s,]*[A-Z][A-Z_]+\b)*)/;

/** The codes that a comment silences. With none, it silences all. */
interface Mark {
  readonly line: number;
  readonly codes: readonly string[];
}

/** Drops findings that have `// heddle-ignore` on their line, or alone on the line above. */
export function withoutSilenced(findings: readonly Finding[]): Finding[] {
  const byFile = new Map<ts.SourceFile, Mark[]>();
  const isSilenced = (node: ts.Node, code: string): boolean => {
    const file = node.getSourceFile();
    const own = lineOf(file, node.getStart());
    return remember(byFile, file, () => marksIn(file)).some(
      ({ line, codes }) => line === own && (codes.length === 0 || codes.includes(code)),
    );
  };
  return findings.filter(
    ({ node, via, code }) => !isSilenced(node, code) && !(via && isSilenced(via, code)),
  );
}

function marksIn(file: ts.SourceFile): Mark[] {
  return [...file.text.matchAll(/heddle-ignore/g)].flatMap(({ index }): Mark | [] => {
    const comment = commentAt(file, index);
    const mark = comment && MARK.exec(file.text.slice(comment.pos, comment.end));
    if (!comment || !mark) return [];
    const line = lineOf(file, comment.pos);
    const before = file.text.slice(file.getLineStarts()[line], comment.pos);
    const after = file.text.slice(comment.end, file.getLineEndOfPosition(comment.end));
    // In JSX a comment stands in braces.
    const isAlone = /^\s*\{?\s*$/.test(before) && /^\s*\}?\s*$/.test(after);
    // A reason may begin with capitals, such as TODO. A misspelt code silences nothing, and so is noticed.
    const codes = (mark[1]?.match(/\w+/g) ?? []).filter(
      (word) => word.length > 4 && nearestName(word, Object.keys(CODES)),
    );
    return { line: isAlone ? lineOf(file, comment.end) + 1 : line, codes };
  });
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
