// Times some operations of one generated app, and prints nanoseconds by operation as JSON.
import type { Operation } from '../app/scenarios.js';
import { verify } from '../app/verify.js';
import { warmedApp } from '../measure/load-app.js';
import { timeOf } from '../measure/timing.js';

const [url, ...operations] = process.argv.slice(2) as [string, ...Exclude<Operation, 'cold'>[]];

const app = await warmedApp(url, operations.includes('server'));
const times: Record<string, number> = {};
for (const operation of operations) times[operation] = await timeOf(app.loops[operation]!);
for (const operation of operations) await verify(app, operation);
console.log(JSON.stringify(times));
