import { createRequire } from 'node:module';
import { instance } from '@viz-js/viz';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { hasChromium, launchChromium } from '../../../../tools/chromium.mjs';
import { heddle } from '../support/heddle.js';
import { AWKWARD_NAMES, awkwardGraph, FORMAT_1, scratchFolder } from './graphs.js';

const { save } = scratchFolder();
const write = (file, format) => heddle(['graph', file, '--format', format]).stdout;
const shownNames = AWKWARD_NAMES.map(({ shown }) => shown);
const RED = ['Invoice (transient)', 'Mailer (missing)', 'Prices (hierarchy)', 'Discounts (graph)'];

describe('DOT, drawn by Graphviz', () => {
  const ENTITIES = { quot: '"', amp: '&', lt: '<', gt: '>' };
  const decode = (xml: string) =>
    xml.replace(/&(#?)(\w+);/g, (_, hash, code) =>
      hash ? String.fromCodePoint(Number(code)) : ENTITIES[code],
    );

  async function draw(file) {
    const svg = (await instance()).renderString(write(file, 'dot'), { format: 'svg' });
    const groups = (kind) => [...svg.matchAll(new RegExp(`class="${kind}">(.*?)</g>`, 'gs'))];
    const nodes = groups('node').map(([group]) => ({
      place: Number(/<title>n(\d+)/.exec(group)![1]),
      text: decode(/<text [^>]*>([^<]*)</.exec(group)?.[1] ?? ''),
      red: group.includes('stroke="red"'),
    }));
    nodes.sort((a, b) => a.place - b.place);
    const edges = groups('edge').map(([group]) => {
      const [, from, to] = /n(\d+)->n(\d+)/.exec(decode(group))!.map((i) => nodes[Number(i)]?.text);
      return { from, to, dashed: group.includes('stroke-dasharray') };
    });
    return { nodes, edges };
  }

  test('has lifetimes, dashed lazy edges and red faults', async () => {
    const { nodes, edges } = await draw(FORMAT_1);
    expect(nodes.filter(({ red }) => red).map(({ text }) => text)).toEqual(RED);
    expect(edges.filter(({ from }) => from === 'Orders (singleton)')).toMatchObject([
      { to: 'Invoice (transient)', dashed: true },
      { to: 'Database (singleton)', dashed: false },
      { to: 'Logger (alias)', dashed: true },
    ]);
  });

  test('keeps names as text', async () => {
    const { nodes, edges } = await draw(save(awkwardGraph()));
    expect(nodes.map(({ text }) => text)).toEqual(shownNames);
    expect(edges).toHaveLength(shownNames.length - 1);
  });
});

describe.runIf(hasChromium('the tests of Mermaid output'))('Mermaid, drawn in Chromium', () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium(chromium)));
  afterAll(() => browser?.close());

  async function draw(file) {
    const page = await browser.newPage({ offline: true });
    const path = createRequire(import.meta.url).resolve('mermaid/dist/mermaid.min.js');
    await page.addScriptTag({ path });
    // "loose" turns Mermaid's own protection down, so the escaping alone is on trial.
    await page.evaluate(`
      mermaid.initialize({ securityLevel: 'loose' });
      mermaid.render('g', ${JSON.stringify(write(file, 'mermaid'))})
        .then(({ svg }) => { document.body.innerHTML = svg; })`);
    return page;
  }

  test('has lifetimes, dotted lazy edges and red faults', async () => {
    const page = await draw(FORMAT_1);
    expect(await page.locator('.node:has(rect[style*="stroke:red"])').allTextContents()).toEqual(
      RED,
    );
    expect(await page.locator('.flowchart-link').count()).toBe(13);
    expect(await page.locator('.flowchart-link.edge-pattern-dotted').count()).toBe(6);
  });

  test('keeps names as text', async () => {
    const page = await draw(save(awkwardGraph()));
    const labels = await page.locator('.node').allTextContents();
    expect(labels.map((label) => label.trim())).toEqual(shownNames);
    expect(await page.locator('.flowchart-link').count()).toBe(shownNames.length - 1);
    expect(await page.locator('.nodeLabel :not(p)').count()).toBe(0);
  });
});
