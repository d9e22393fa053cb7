// Runs one probe after exercising Heddle's app, and prints its figures as JSON.
import { warmedApp } from '../measure/load-app.js';
import { probes } from '../probes/index.js';

const [url, name] = process.argv.slice(2) as [string, string];

await warmedApp(url, false);
console.log(JSON.stringify(await probes[name]!.run()));
