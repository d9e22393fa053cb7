import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { SourceGraph } from '../source-graph.js';
import { groupsOf, isLarge } from './groups.js';
import type { PageData } from './page-data.js';

/** One page that needs no network. Users' text is only ever in its JSON, never in its markup. */
export function toHtml(graph: SourceGraph, title: string): string {
  const data: PageData = { title, graph, groups: groupsOf(graph), isLarge: isLarge(graph) };
  const script = readAsset('main.js');
  const style = readAsset('style.css');
  const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Dependency graph</title>
<style>${style}</style>
<body>
<noscript>This page needs JavaScript to draw the graph.</noscript>
<script type="application/json" id="data">${toInertJson(data)}</script>
<script>${script}</script>
</body>
</html>`;
}

/** Has no "<" to end the script element, and only ASCII, which survives any shell's redirection. */
function toInertJson(data: PageData): string {
  return JSON.stringify(data).replace(
    /[^ -;=-~]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The build of `page/`, which lies beside the built command. */
function readAsset(name: string): string {
  // Browsers hash what they parsed, and parsing turns CRLF into LF.
  return readFileSync(new URL(`graph-page/${name}`, import.meta.url), 'utf8').replaceAll('\r', '');
}

function hash(content: string): string {
  return `'sha256-${createHash('sha256').update(content).digest('base64')}'`;
}
