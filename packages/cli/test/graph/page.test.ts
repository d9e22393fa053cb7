import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { hasChromium, launchChromium } from '../../../../tools/chromium.mjs';
import { heddle } from '../support/heddle.js';
import { AWKWARD_NAMES, awkwardGraph, FORMAT_1, largeGraph } from './graphs.js';
import { projectGraph, scratchFolder } from './graphs.js';

const RED = 'rgb(220, 38, 38)';
const { folder, save } = scratchFolder();
let browser: Browser;

/** Opens the page of a saved graph. Any error, dialog or request for another file fails the test. */
async function open(saved: string) {
  const file = `${folder}/page.html`;
  expect(heddle(['graph', saved, '-o', file]).status).toBe(0);
  const url = pathToFileURL(file).href;
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, offline: true });
  const surprises: unknown[] = [];
  page.on('pageerror', (error) => surprises.push(error));
  page.on('console', (message) => surprises.push(message.text()));
  page.on('dialog', (dialog) => surprises.push(dialog.dismiss()));
  page.on('request', (request) => request.url() !== url && surprises.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(surprises).toEqual([]);
  });
  await page.goto(url);
  return page;
}

const service = (page: Page, name: string) =>
  page.locator(`.service:has(.name:text-is("${name}"))`);
const names = (within: Locator) => within.locator('.name').allTextContents();
const listed = (page: Page, title: string) => names(page.getByRole('region', { name: title }));
const lit = (page: Page) => names(page.locator('.service:not(.faded)'));
const boxOf = async (locator: Locator) => (await locator.locator('rect').boundingBox())!;
const styles = (page: Page, selector: string, property: string) =>
  page.evaluate<string[]>(
    `[...document.querySelectorAll('${selector}')].map((e) => getComputedStyle(e).${property})`,
  );

/** Every box is in view, and none lies on another. */
async function expectTidy(page: Page, selector = '.service, .group') {
  const [frame, ...boxes] = await page.evaluate<Record<string, number>[]>(
    `[...document.querySelectorAll('svg, ${selector}')].map((e) => e.getBoundingClientRect().toJSON())`,
  );
  const overlap = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((box) => !overlap(box, frame))).toEqual([]);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
}

/** The size on the screen of the names in the boxes, in pixels. */
async function fontSize(page: Page) {
  const transform = await page.locator('.scene').getAttribute('transform');
  return 13 * Number(/scale\((.+)\)/.exec(transform!)![1]);
}

const group = (page: Page, name: string) => page.locator(`.group:has(.name:text-is("${name}"))`);
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

describe.runIf(hasChromium('the tests of the graph page'))('the page', () => {
  beforeAll(async () => void (browser = await launchChromium(chromium)));
  afterAll(() => browser?.close());

  test('lays dependents out to the left of their dependencies, all in view', async () => {
    const page = await open(FORMAT_1);
    expect(await page.locator('.service').count()).toBe(13);
    await expectTidy(page);
    const orders = await boxOf(service(page, 'Orders'));
    expect(orders.x + orders.width).toBeLessThan((await boxOf(service(page, 'Database'))).x);
  });

  test('shows lifetimes by colour, lazy edges dashed and faults in red', async () => {
    const page = await open(FORMAT_1);
    // Eight lifetimes, unregistered and missing.
    expect(new Set(await styles(page, '.service rect', 'fill')).size).toBe(10);

    const dashes = await styles(page, '.link', 'strokeDasharray');
    expect(dashes).toHaveLength(13);
    expect(dashes.filter((dash) => dash !== 'none')).toHaveLength(6);

    const outlines = await styles(page, '.service rect', 'stroke');
    const red = (await names(page.locator('.service'))).filter((_, i) => outlines[i] === RED);
    expect(red).toEqual(['Invoice', 'Mailer', 'Prices', 'Discounts']);
    expect((await styles(page, '.link', 'stroke')).filter((c) => c === RED)).toHaveLength(3);
  });

  test('keeps the part of a long name that tells it apart, counts unchecked places, and hides the arrows to a hub', async () => {
    const long = (family: string, name: string) =>
      `acme.pipeline.${family}.TransformationStrategy(${name})`;
    const ids = [long('text', 'upper'), long('text', 'trim'), long('json', 'upper')];
    const page = await open(
      save({
        nodes: [...ids, 'Logger'].map((id) => ({ id, name: id })),
        edges: [
          ...ids.map((from) => ({ from, to: 'Logger' })),
          { from: ids[0], to: ids[1], family: true },
        ],
        unchecked: 2,
      }),
    );
    const shown = await names(page.locator('.service'));
    expect(new Set(shown).size).toBe(4);
    expect(shown.filter((name) => /\((upper|trim)\)$/.test(name))).toHaveLength(3);
    expect(await page.locator('header p').textContent()).toContain('2 unchecked places');

    await service(page, 'Logger').click();
    await press(page, 'Hide arrows');
    expect(await styles(page, '.link', 'strokeDasharray')).toEqual(['5px, 4px']);
    await press(page, 'Hide arrows');
    expect(await page.locator('.link').count()).toBe(4);
  });

  test('a click shows dependencies, dependents and the source position', async () => {
    const page = await open(FORMAT_1);
    await service(page, 'Orders').click();
    expect(await listed(page, 'Dependencies')).toEqual(['Database', 'Invoice', 'Logger']);
    expect(await listed(page, 'Dependents')).toEqual(['CheckoutPage']);
    expect(await page.locator('.source').textContent()).toBe('src/orders.ts:12:3');
    expect(await lit(page)).toEqual(['CheckoutPage', 'Orders', 'Invoice', 'Database', 'Logger']);

    await page.getByRole('button', { name: 'Invoice' }).click();
    expect(await page.locator('h2').textContent()).toBe('Invoice');
    expect(await page.locator('.card').textContent()).toContain('Mailer is not registered.');

    await page.mouse.click(700, 20);
    expect(await lit(page)).toHaveLength(13);
  });

  test('search narrows the list and the picture, and Enter takes the best match', async () => {
    const page = await open(FORMAT_1);
    await page.keyboard.press('/');
    await page.keyboard.type('d');
    expect(await listed(page, 'Services')).toEqual([
      'Database',
      'DatabaseUrl',
      'Discounts',
      'Orders',
    ]);
    await page.keyboard.type('ATA');
    expect(await lit(page)).toEqual(['Database', 'DatabaseUrl']);
    await page.keyboard.press('Enter');
    expect(await page.locator('h2').textContent()).toBe('Database');
    await page.keyboard.press('Escape');
    expect(await listed(page, 'Services')).toHaveLength(13);
  });

  test('pans by dragging, zooms by wheel and button, and fits again', async () => {
    const page = await open(FORMAT_1);
    const place = () => boxOf(service(page, 'Orders'));
    const start = await place();

    await page.mouse.move(start.x + 10, start.y + 10);
    await page.mouse.down();
    await page.mouse.move(start.x + 110, start.y + 60);
    await page.mouse.up();
    // Away, because hovering widens the outline.
    await page.mouse.move(700, 20);
    expect((await place()).x - start.x).toBeCloseTo(100, 0);
    expect(await page.locator('.selected').count()).toBe(0);

    await page.getByRole('button', { name: 'Zoom out' }).click();
    expect((await place()).width).toBeLessThan(start.width);
    await page.getByRole('button', { name: 'Fit' }).click();
    expect(await place()).toEqual(start);

    await page.mouse.move(700, 400);
    await page.mouse.wheel(0, -300);
    await expect
      .poll(async () => (await place()).width, { timeout: 60_000 })
      .toBeGreaterThan(start.width);
  });

  test('among 500 services, one can be found, read and followed', async () => {
    const graph = largeGraph(500, 12);
    const page = await open(save(graph));
    expect(await names(page.locator('.group'))).toContainEqual(expect.stringMatching(/^Around /));
    expect(await fontSize(page)).toBeGreaterThan(10);
    await expectTidy(page);

    await page.getByRole('searchbox').fill('service242');
    await page.keyboard.press('Enter');
    expect((await boxOf(service(page, 'Service242'))).height).toBeGreaterThan(40);

    await page.getByRole('button', { name: 'Neighbours only' }).click();
    const around = (id) =>
      new Set(graph.edges.flatMap(({ from, to }) => (from === id || to === id ? [from, to] : [])));
    expect(new Set(await names(page.locator('.service')))).toEqual(around('Service242'));
    await expectTidy(page);

    await service(page, 'Service250').click();
    expect(new Set(await names(page.locator('.service')))).toEqual(around('Service250'));
    await page.getByRole('button', { name: 'Back' }).click();
    await press(page, 'Unfold all');
    expect(await page.locator('.service').count()).toBe(500);
    expect(await page.locator('.link').count()).toBe(graph.edges.length);
    await expectTidy(page);
  });

  test.each([150, 500])('%i services open as folded modules that can be read', async (size) => {
    const graph = projectGraph(size, 12);
    const page = await open(save(graph));
    const modules = [...new Set(graph.nodes.map(({ module }) => module))].sort();
    expect((await names(page.locator('.group'))).sort()).toEqual(modules);
    expect(await page.locator('.service').count()).toBe(0);
    expect(await fontSize(page)).toBeGreaterThan(10);
    await expectTidy(page);

    await group(page, 'billing').click();
    const members = graph.nodes.filter(({ module }) => module === 'billing');
    expect(await names(page.locator('.service'))).toEqual(members.map(({ name }) => name));
    expect(await fontSize(page)).toBeGreaterThan(9);
    await expectTidy(page, '.service');

    await page.locator('.frame .heading').click();
    expect(await page.locator('.group').count()).toBe(modules.length);
  });

  test('a folded group shows its faults and its matches, and opens for a chosen service', async () => {
    const { nodes, edges } = projectGraph(150, 12);
    const page = await open(
      save({
        nodes: [...nodes, { id: 'Ghost', name: 'Ghost', missing: true }],
        edges: [...edges, { from: 'Service13', to: 'Ghost' }],
      }),
    );
    expect(await names(page.locator('.group.fault'))).toEqual(['billing']);
    await page.getByRole('searchbox').fill('SqlMail');
    expect(await names(page.locator('.group:not(.faded)'))).toEqual(['mail']);
    await page.keyboard.press('Enter');
    expect(await names(page.locator('.selected'))).toEqual(['MailRepository']);
    await page.keyboard.press('Escape');
    expect(await page.locator('.service').count()).toBe(0);
  });

  test('a small graph opens unfolded, with the class behind a token, and lists', async () => {
    const page = await open(save(projectGraph(14, 9)));
    expect((await names(page.locator('.frame'))).sort()).toEqual(['billing', 'orders']);
    await expectTidy(page);
    await expectTidy(page, '.frame');
    const kindOf = (name) => service(page, name).locator('.kind').textContent();
    expect(await kindOf('OrdersRepository')).toMatch(/^SqlOrdersRepository \w+$/);
    expect(await kindOf('OrdersHandlers')).toBe('list');
  });

  test.each([
    ['with no module, by folder', (i) => ({ folder: `src/f${i % 3}` }), 3, 'src/f0'],
    [
      'by the source positions of an older graph',
      (i) => ({ source: { file: `..\\shop\\src\\f${i % 3}\\a.ts`, line: 1, column: 1 } }),
      3,
      'src/f0',
    ],
    [
      'in too many folders, by their parents',
      (i) => ({ folder: `src/f${i % 5}/g${i}` }),
      5,
      'src/f0',
    ],
    ['in one module, by folder', (i) => ({ module: 'app', folder: `src/f${i % 4}` }), 4, 'src/f0'],
    [
      'in a module that is too large, by folder within it',
      (i) => ({ module: i ? 'app' : 'log', folder: `src/f${i % 4}` }),
      5,
      'app: f0',
    ],
  ])('services are grouped %s', async (_, homeOf, count, example) => {
    const { nodes, edges } = largeGraph(100, 10);
    const page = await open(
      save({ nodes: nodes.map((it, i) => ({ ...it, ...homeOf(i) })), edges }),
    );
    const groups = await names(page.locator('.group'));
    expect(groups).toHaveLength(count);
    expect(groups).toContain(example);
  });

  test('opens a chain of thousands of services', async () => {
    const nodes = Array.from({ length: 5000 }, (_, i) => ({ id: `S${i}`, name: `S${i}` }));
    const edges = nodes.slice(1).map(({ id }, i) => ({ from: id, to: `S${i}` }));
    const page = await open(save({ nodes, edges }));
    await page.getByRole('searchbox').fill('S4999');
    await page.keyboard.press('Enter');
    expect(await names(page.locator('.selected'))).toEqual(['S4999']);
  });

  test('keeps names, members, paths and details as text', async () => {
    const markup = '</script><img src=x onerror=alert(1)>';
    const { nodes, edges } = awkwardGraph();
    const source = { file: markup, line: 1, column: 2 };
    const page = await open(
      save({
        nodes: nodes.map((node, i) => ({
          ...node,
          source,
          class: markup,
          module: markup + (i % 2),
        })),
        edges: edges.map((edge) => ({ ...edge, member: markup })),
        issues: [{ code: markup, path: [nodes[0]!.name, markup], detail: markup }],
      }),
    );
    const shown = AWKWARD_NAMES.map(({ shown }) => shown);
    expect((await names(page.locator('.service'))).sort()).toEqual(shown.toSorted());
    expect((await listed(page, 'Services')).sort()).toEqual(shown.toSorted());

    await page.locator('.card button').click();
    expect(await page.locator('h2').textContent()).toBe(shown[0]);
    expect(await page.locator('.source').textContent()).toBe(`${markup}:1:2`);
    expect(await page.locator('.note').textContent()).toBe(`.${markup}`);
    expect(await page.locator('.card p').textContent()).toBe(markup);
    expect(await page.locator('img, b').count()).toBe(0);
    expect(await page.locator('script').count()).toBe(2);
  });

  test('shortens a long name in its box, and shows it whole when selected', async () => {
    const name = 'Long'.repeat(50);
    const page = await open(save({ nodes: [{ id: 'a', name }], edges: [] }));
    expect(await names(page.locator('.service'))).toEqual([`${'Long'.repeat(9)}…`]);
    await page.locator('.service').click();
    expect(await page.locator('h2').textContent()).toBe(name);
  });

  test('draws a loop, and two edges to one service as one that is lazy only if both are', async () => {
    const nodes = ['A', 'B'].map((id) => ({ id, name: id }));
    const edges = [
      { from: 'A', to: 'A', lazy: true },
      { from: 'A', to: 'B', lazy: false },
      { from: 'A', to: 'B', lazy: true },
    ];
    const page = await open(save({ nodes, edges }));
    expect(await styles(page, '.link', 'strokeDasharray')).toEqual(['5px, 4px', 'none']);
  });

  test('opens with no services', async () => {
    const page = await open(save({ nodes: [], edges: [] }));
    expect(await page.locator('header p').textContent()).toBe('0 services · 0 edges · 0 faults');
  });
});
