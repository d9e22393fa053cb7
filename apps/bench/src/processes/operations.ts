// Times some operations of one generated app, and prints nanoseconds by operation as JSON.
import type { App } from '../app/app.js';
import { type OperationName, operations } from '../app/operations.js';
import { verify } from '../app/verify.js';
import { timeOf } from '../measure/timing.js';

const [url, ...names] = process.argv.slice(2) as [string, ...OperationName[]];
const app = (await import(url)) as App;

// Whichever rows were chosen, the library has met every kind of service, requests and the test.
for (const loop of Object.values(app.loops)) await loop(1);
await app.runTest?.();

const times: Record<string, number> = {};
for (const name of names) {
  const { kind, targets } = operations[name];
  // V8 optimizes a decorated class only after thousands of instances, long after it seems steady.
  const warmUpPasses = kind === 'resolveAndRead' ? 3000 : 0;
  times[name] = (await timeOf(app.loops[name]!, warmUpPasses)) / targets.length;
}
for (const name of names) await verify(app, name);
console.log(JSON.stringify(times));
