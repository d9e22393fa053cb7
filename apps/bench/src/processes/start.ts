// Times the import and first start of one generated app, and then its starts once it is warm.
import type { App } from '../app/app.js';
import { cpuTime, timeOf } from '../measure/timing.js';

const [url, ...names] = process.argv.slice(2) as [string, ...string[]];

const before = cpuTime();
const app = (await import(url)) as App;
app.loops.start!(1);
const cold = cpuTime() - before;
const start = names.includes('start') ? await timeOf(app.loops.start!) : undefined;

// Loaded last, so that the cold start finds nothing loaded for it.
const { verify } = await import('../app/verify.js');
await verify(app, 'start');
console.log(JSON.stringify({ cold, start }));
