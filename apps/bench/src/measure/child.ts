// Measures one cell in a process of its own, and prints the result as JSON.
import { scenarios } from '../app/scenarios.js';
import { verify } from '../app/verify.js';
import { warmedApp } from './load-app.js';
import { timeOf } from './timing.js';

const [subject, name] = process.argv.slice(2) as [string, string];

if (subject === 'probe') {
  await warmedApp('heddle', 'deps');
  const { probes } = await import('../probes/index.js');
  console.log(JSON.stringify(await probes[name]!()));
} else {
  const { operation, wiring } = scenarios.find(({ id }) => id === name)!;
  const app = await warmedApp(subject, wiring);
  const time = await timeOf(app.loops[operation]);
  await verify(app, operation);
  console.log(JSON.stringify({ [subject]: time }));
}
