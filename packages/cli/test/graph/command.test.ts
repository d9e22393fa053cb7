import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { autoGraph, Container, token } from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { heddle } from '../support/heddle.js';
import { awkwardGraph, FORMAT_1, scratchFolder } from './graphs.js';

const SHOP = fileURLToPath(new URL('fixtures/shop', import.meta.url));
const { folder, save } = scratchFolder();
const graph = (...args: string[]) => heddle(['graph', ...args], { cwd: folder });

describe('from source', () => {
  test('reads the nearest project without running it, and exits with 0 despite a fault', () => {
    const { status, stdout } = heddle(['graph', '--format', 'json'], { cwd: SHOP });
    const { nodes, edges, issues } = JSON.parse(stdout);
    expect(nodes).toMatchObject([
      { name: 'Url', lifetime: 'value' },
      { name: 'Orders', lifetime: 'transient', source: { file: 'main.ts', line: 12 } },
      { name: 'Mailer', missing: true },
    ]);
    expect(edges).toHaveLength(2);
    expect(edges).toContainEqual({ from: 'Orders', to: 'Url', lazy: false });
    expect(edges).toContainEqual({ from: 'Orders', to: 'Mailer', lazy: true, member: 'mailer' });
    expect(issues).toMatchObject([{ code: 'NOT_REGISTERED', nodes: ['Orders', 'Mailer'] }]);
    expect(status).toBe(0);
    expect(JSON.parse(graph(save(stdout), '--format', 'json').stdout)).toEqual(JSON.parse(stdout));
  });

  test('-p names the project, whose folder gives the page its title', () => {
    expect(graph('-p', SHOP).stdout).toContain('"title":"shop"');
  });
});

test("draws what autoGraph('json') saved as autoGraph itself would", () => {
  const [Url, OtherUrl] = [token<string>('Url'), token<string>('Url')];
  class Orders {
    constructor(..._urls: string[]) {}
  }
  const container = new Container();
  container.registerInstance(Url, 'db');
  container.registerClass(Orders, [Url, OtherUrl]);

  const file = save(autoGraph(container, 'json'));
  expect(JSON.parse(graph(file, '--format', 'json').stdout)).toEqual(autoGraph(container, 'json'));
  expect(graph(file, '--format', 'dot').stdout).toBe(`${autoGraph(container, 'dot')}\n`);
});

test('JSON keeps names exactly', () => {
  const saved = awkwardGraph();
  expect(JSON.parse(graph(save(saved), '--format', 'json').stdout)).toMatchObject(saved);
});

test("the page is ASCII, so any shell can redirect it, and carries its libraries' licences", () => {
  const { stdout } = graph(save(awkwardGraph()));
  expect(stdout).toMatch(/^<!doctype html>/);
  expect(stdout.match(/\P{ASCII}/gu)).toBeNull();
  expect(stdout).toMatch(/@dagrejs\/dagre\s+Copyright/);
  expect(stdout).toMatch(/d3-zoom\s+Copyright/);
});

test.each([
  ['new/folder/graph.HTML', [], '<!doctype html>'],
  ['graph.mmd', [], 'flowchart LR'],
  ['graph.gv', [], 'digraph {'],
  ['graph.json', [], '{\n  "version": 1'],
  ['graph.txt', ['--format', 'dot'], 'digraph {'],
])('-o %s %j', (file, args, start) => {
  const result = graph(FORMAT_1, '-o', file, ...args);
  expect(result).toEqual({ status: 0, stdout: '', stderr: `Wrote ${file}\n` });
  expect(readFileSync(join(folder, file), 'utf8').slice(0, start.length)).toBe(start);
});

test('never writes over its input', () => {
  const content = '{"nodes":[],"edges":[],"note":"mine"}';
  const file = save(content);
  expect(graph(file, '-o', file).stderr).toContain('it is the input');
  expect(readFileSync(file, 'utf8')).toBe(content);
});

test.each([
  [[FORMAT_1, '--format', 'svg'], 'Unknown format "svg". Use html, mermaid, dot or json.'],
  [[FORMAT_1, '-o', 'graph.png'], 'No format ends in ".png".'],
  [[FORMAT_1, '-o', '.'], 'Cannot write .: it is a folder.'],
  [[FORMAT_1, 'out.html'], 'The file to write goes after -o.'],
  [[FORMAT_1, '-p', SHOP], 'not both'],
  [['-p', 'absent'], 'Cannot find absent.'],
  [['--colour'], 'heddle graph --help'],
])('a wrong call exits with 2 (%#)', (args, message) => {
  const { status, stdout, stderr } = graph(...args);
  expect(stderr).toContain(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});
