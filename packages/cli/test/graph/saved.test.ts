import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../support/heddle.js';
import { FORMAT_1, scratchFolder } from './graphs.js';

const { folder, save } = scratchFolder();
const read = (file) => run(['graph', file, '--format', 'json']);
const a = { id: 'A', name: 'A' };

test('reads format 1 with nothing lost', async () => {
  const { status, stdout, stderr } = await read(FORMAT_1);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout)).toEqual(JSON.parse(readFileSync(FORMAT_1, 'utf8')));
});

test('reads bare nodes and edges, and passes over fields that it does not know', async () => {
  const file = save({ nodes: [{ ...a, note: 1 }], edges: [{ from: 'A', to: 'A' }], note: 1 });
  expect(JSON.parse((await read(file)).stdout)).toEqual({
    version: 1,
    nodes: [a],
    edges: [{ from: 'A', to: 'A', lazy: false }],
    issues: [],
  });
});

test('keeps a module, a folder, a class and a list, unless an older file means something else', async () => {
  const node = { ...a, module: 'm', folder: 'src', class: 'B', list: true };
  const older = { id: 'B', name: 'B', module: 7, list: [] };
  expect(JSON.parse((await read(save({ nodes: [node, older], edges: [] }))).stdout).nodes).toEqual([
    node,
    { id: 'B', name: 'B' },
  ]);
});

describe('as shells and editors save it', () => {
  const nodes = [{ id: 'Größe 🧵', name: 'Größe 🧵' }];
  const text = `\uFEFF${JSON.stringify({ nodes, edges: [] }, null, 2).replaceAll('\n', '\r\n')}`;

  test.each([
    ['UTF-8 with a byte-order mark', Buffer.from(text)],
    ['UTF-16, from PowerShell', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(text, 'utf16le').swap16()],
  ])('%s', async (_, bytes) => {
    expect(JSON.parse((await read(save(bytes))).stdout).nodes).toEqual(nodes);
  });
});

test.each([
  ['', ': The file is empty.'],
  ['Listening on 3000\n{"nodes":[],"edges":[]}', /:1: Invalid JSON.* and no other output/],
  ['{"nodes":[],\n"edges":[', ':2: Invalid JSON'],
  [[], 'This is not a saved graph'],
  [{ compilerOptions: {} }, 'To read a project from its tsconfig, use -p.'],
  [
    { version: 2, services: {} },
    ':2: The graph is in format 2, and this heddle reads format 1. Update @heddle/cli.',
  ],
  [{ version: '1', nodes: [], edges: [] }, ':2: version must be 1, not "1".'],
  [{ nodes: [] }, ': edges is missing.'],
  [{ nodes: {}, edges: [] }, ':2: nodes must be a list, not an object.'],
  [{ nodes: [null], edges: [] }, ':3: nodes[0] must be an object, not null.'],
  [{ nodes: [{ id: 'A' }], edges: [] }, ':3: nodes[0].name is missing.'],
  [
    { nodes: [{ ...a, lifetime: 'x"]' }], edges: [] },
    ':6: nodes[0].lifetime must be one of singleton,',
  ],
  [{ nodes: [a, a], edges: [] }, ':8: nodes[1].id is "A", like an earlier one.'],
  [
    { nodes: [a], edges: [{ from: 'A', to: 'A', lazy: 'no' }] },
    'edges[0].lazy must be true or false, not "no".',
  ],
  [
    { nodes: [a], edges: [{ from: 'A', to: 'B' }] },
    ':11: edges[0].to is "B", and no node has that id.',
  ],
  [
    { nodes: [a], edges: [], issues: [{ code: 'CYCLE', path: [], detail: '', nodes: ['A', 'B'] }] },
    'issues[0].nodes[1] is "B", and no node has that id.',
  ],
])('refuses %j, naming the place and the cause', async (content, message) => {
  const file = save(content);
  const { status, stdout, stderr } = await read(file);
  expect(stderr).toContain(`heddle: ${file}`);
  expect(stderr).toMatch(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

test('says when the file is absent', async () => {
  expect(await read(join(folder, 'absent.json'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('absent.json: There is no such file.'),
  });
});
