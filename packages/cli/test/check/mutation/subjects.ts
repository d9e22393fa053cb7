// The programs that registrations are deleted from, and what it takes for each to count as working.
import { cpSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { build, type Plugin, type Rolldown } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../../../../tools/chromium.mjs';
import { fixtures, link, packages, writeProject } from '../project.js';
import type { Deletion } from './deletions.js';
import { loaderOf } from './load.js';

/** Uses a program with one deletion made, or with none, and throws if it does not work. */
type Run = (deletion?: Deletion) => unknown;

export interface Subject {
  readonly project: string;
  readonly sources: string;
  /** The entry points to check. With none, the project is checked as a whole. */
  readonly entries?: string[];
  readonly prepare: (sources: string, deletions: Deletion[]) => Run | Promise<Run>;
}

const appIn = (name: string) => {
  const project = path.join(packages, '../apps', name);
  return { project, sources: path.join(project, 'src') };
};

export const diagrams: Subject = {
  project: path.join(fixtures, 'diagrams'),
  sources: path.join(fixtures, 'diagrams'),
  entries: ['apps/editor.ts', 'apps/exporter.ts'],
  prepare: (sources) => (deletion) => {
    loaderOf(sources, deletion)('./apps/editor.js');
    loaderOf(sources, deletion)('./apps/exporter.js');
  },
};

/** Two apps and three libraries, which they import by name and through built files that do not exist. */
export function workspace(): Subject {
  const project = writeProject({}, { bare: true });
  cpSync(path.join(fixtures, 'workspace'), project, { recursive: true });
  link(project, '@heddle/core', path.join(packages, 'core'));
  for (const name of ['platform', 'data', 'billing'])
    link(project, `@shop/${name}`, path.join(project, 'libs', name));
  return {
    project,
    sources: project,
    prepare: (sources) => (deletion) => {
      loaderOf(sources, deletion)('./apps/api/src/main.js');
      loaderOf(sources, deletion)('./apps/worker/src/main.js');
    },
  };
}

/** Five families of plugins, whose names come from a file of jobs. The jobs use every name. */
export const plugins: Subject = {
  project: path.join(fixtures, 'plugins'),
  sources: path.join(fixtures, 'plugins'),
  prepare: (sources) => (deletion) => {
    const load = loaderOf(sources, deletion);
    const names = load('./keys.js');
    const pick = (family: object, index: number) =>
      Object.values(family).at(index % Object.keys(family).length);
    const jobs = [0, 1, 2, 3].map((index) => ({
      parser: pick(names.ParserName, index),
      steps: Object.values(names.StepName),
      writer: pick(names.WriterName, index),
      codec: pick(names.CodecName, index),
      alert: pick(names.AlertName, index),
    }));
    load('./main.js').main(JSON.stringify(jobs));
  },
};

export const server: Subject = {
  ...appIn('server'),
  async prepare(sources) {
    // Postgres takes seconds to start, so all runs share one.
    const { PGlite } = loaderOf(sources)('@electric-sql/pglite');
    const postgres = await PGlite.create();
    const close = postgres.close.bind(postgres);
    onTestFinished(() => close());
    postgres.close = () => {};
    return async (deletion) => {
      const load = loaderOf(sources, deletion, {
        '@electric-sql/pglite': { PGlite: { create: () => postgres } },
      });
      const { Container } = load('@heddle/core');
      try {
        Container.shared.environment = 'test';
        const { setup, entryPoints } = load('./setup.js');
        await Container.bootstrap((c) => setup(c, { host: '127.0.0.1', port: 0 }), {
          validate: entryPoints,
        });
        const { url } = Container.shared.requireResolve(load('@heddle/http/fastify').HttpServer);
        const signUp = await fetch(`${url}/users`, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: '{ "name": "Ada" }',
        });
        const { token } = (await signUp.json()) as { token: string };
        for (const route of ['/me', '/trips', '/trips/lisbon', '/bookings']) {
          const response = await fetch(url + route, {
            headers: { authorization: `Bearer ${token}` },
          });
          await response.text();
          expect(response.status).toBe(200);
        }
      } finally {
        await Container.resetForTesting();
      }
    };
  },
};

/** Its services, routes and client components run for real. A request scope takes the place of Next's server. */
export const next: Subject = {
  ...appIn('next'),
  prepare: (sources) => async (deletion) => {
    const load = loaderOf(sources, deletion, {
      '@heddle/next': {
        defineApp: (app: object) => ({ ...app, forRequest: async () => Container.current }),
      },
      'next/headers': { cookies: async () => new Map() },
      'next/navigation': {},
    });
    const { Container } = load('@heddle/core');
    try {
      const { bootstrap, request, validate } = load('./server/app').app;
      await Container.bootstrap(bootstrap, { validate });
      const scope = Container.shared.createScope();
      await request(scope, new Headers());
      await scope.run(load('./app/api/shelf/route').GET);

      const { createElement } = load('react');
      const page = createElement(load('./client/reading-time').ReadingTime, { words: 1000 });
      load('react-dom/server').renderToString(
        createElement(load('./client/providers').Providers, {}, page),
      );
    } finally {
      await Container.resetForTesting();
    }
  },
};

export const web: Subject = {
  ...appIn('web'),
  async prepare(sources, deletions) {
    const files = await buildWithSwitches(path.dirname(sources), deletions);
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close());
    return async (deletion) => {
      const page = await browser.newPage();
      try {
        page.setDefaultTimeout(60_000);
        await page.addInitScript(
          `globalThis.deleted = ${deletion ? deletions.indexOf(deletion) : -1}`,
        );
        await page.route('**/*', (route) => {
          const name = new URL(route.request().url()).pathname.slice(1) || 'index.html';
          const contentType =
            { '.html': 'text/html', '.css': 'text/css' }[path.extname(name)] ?? 'text/javascript';
          return route.fulfill({ body: files.get(name) ?? '', contentType });
        });
        const sees = async (selector: string) => {
          await page.locator(`${selector}, [role=alert]`).first().waitFor();
          expect(await page.getByRole('alert').count()).toBe(0);
        };
        const failed = new Promise((_, reject) => page.on('pageerror', reject));
        const use = async () => {
          await page.goto('http://localhost/');
          await sees('.steps');
          await page.getByRole('button', { name: 'Add 10' }).click();
          await sees('.history li');
          await page.getByRole('switch').click();
          await page.getByRole('listitem').click();
          await sees('form');
          expect(
            await page.getByLabel('Count', { exact: true }).filter({ visible: true }).textContent(),
          ).toBe('X');
        };
        await Promise.race([use(), failed]);
      } finally {
        await page.close();
      }
    };
  },
};

/** One build for all deletions: each registration is left out if `globalThis.deleted` is its number. */
async function buildWithSwitches(root: string, deletions: Deletion[]) {
  const switches: Plugin = {
    name: 'switches',
    load(file) {
      const own = deletions.filter((deletion) => path.resolve(file) === deletion.file);
      return own.reduceRight<string | undefined>(
        (text = own[0]!.node.getSourceFile().text, deletion) => {
          const start = deletion.node.getStart();
          return `${text.slice(0, start)}(globalThis.deleted === ${deletions.indexOf(deletion)} ? ${deletion.filler || 'undefined'} : ${text.slice(start, deletion.node.end)})${text.slice(deletion.node.end)}`;
        },
        undefined,
      );
    },
  };
  const built = await build({
    root,
    logLevel: 'error',
    plugins: [switches],
    build: { write: false, minify: false },
  });
  const { output } = built as Rolldown.RolldownOutput;
  return new Map(
    output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : String(file.source)]),
  );
}
