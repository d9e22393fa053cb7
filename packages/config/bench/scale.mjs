// How the CPU time of a load grows with its size. Ten times the keys should cost about ten times as much.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromEnv, fromFile, loadSettings, setting } from '@heddle/config';
import { Container } from '@heddle/core';
import { z } from 'zod';

const folder = mkdtempSync(join(tmpdir(), 'heddle-bench-'));
const file = (name, lines) => {
  writeFileSync(join(folder, name), lines.join('\n'));
  return fromFile(join(folder, name));
};
const env = (ns, name, text = '1') =>
  fromEnv({ prefix: 'APP_', variables: Object.fromEntries(ns.map((n) => [name(n), text])) });
const keys = (ns, schema) =>
  setting(z.object(Object.fromEntries(ns.map((n) => [`someKey${n}`, schema]))));
const yaml = (ns) =>
  file(
    'a.yaml',
    ns.map((n) => `some_key_${n}: 1`),
  );

const SHAPES = {
  '.env file': (ns) => [
    [keys(ns, z.number())],
    [
      file(
        '.env',
        ns.map((n) => `SOME_KEY_${n}=1`),
      ),
    ],
  ],
  'snake_case YAML': (ns) => [[keys(ns, z.number())], [yaml(ns)]],
  'separate settings': (ns) => [
    ns.map((n) => setting(`someKey${n}`, z.number())),
    [yaml(ns), env(ns, (n) => `APP_SOME_KEY_${n}`)],
  ],
  'keys of a record': (ns) => [
    [setting('a', z.record(z.string(), z.number()))],
    [env(ns, (n) => `APP_A_KEY_${n}`), env(ns, (n) => `APP_A__KEY_${n}`)],
  ],
  'items of a list': (ns) => [[setting('a', z.array(z.number()))], [env(ns, (n) => `APP_A_${n}`)]],
  'empty variables': (ns) => [
    [keys(ns, z.url().optional())],
    [env(ns, (n) => `APP_SOME_KEY_${n}`, '')],
  ],
  'near misses': (ns) => [[keys(ns, z.number().optional())], [env(ns, (n) => `APP_SOEM_KEY_${n}`)]],
  'all refused': (ns) => [[keys(ns, z.number().min(5))], [yaml(ns)]],
  'all missing': (ns) => [[keys(ns, z.number())], [env([], String)]],
};

async function milliseconds(make, count) {
  const times = [];
  for (let run = 0; run < 3; run++) {
    const [settings, sources] = make(Array.from({ length: count }, (_, n) => n));
    const before = process.cpuUsage();
    await loadSettings(new Container(), settings, sources, { onWarning() {} }).catch((error) => {
      if (error.name !== 'SettingsError') throw error;
    });
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }
  return Math.round(Math.min(...times));
}

const rows = {};
for (const [name, make] of Object.entries(SHAPES)) {
  const large = await milliseconds(make, 10_000);
  const small = await milliseconds(make, 1000);
  rows[name] = { '1,000 (ms)': small, '10,000 (ms)': large, ratio: Math.round(large / small) };
}
console.table(rows);
rmSync(folder, { recursive: true });
