// Measures some lines of the growth table, and prints each one's figures, or its error, as JSON.
import { measureGrowth } from '../growth/measure.js';
import { useBuild } from './use-build.js';

const [folder, rounds, ...labels] = process.argv.slice(2);
useBuild(folder);
const { cases } = await import('../growth/index.js');

const results: Record<string, unknown> = {};
for (const line of cases.filter(({ label }) => labels.includes(label))) {
  results[line.label] = await measureGrowth(line, Number(rounds)).catch(String);
}
console.log(JSON.stringify(results));
