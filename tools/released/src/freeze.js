// Starts the program of the current release from the last one's, and lists what it has yet to use.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { currentExports } from './exports.js';
import { currentRelease, FIXTURES, frozenReleases, unusedExports } from './releases.js';

const release = process.argv[2] ?? currentRelease();
if (!/^\d+\.\d+$/.test(release)) throw new Error('Give the release as two numbers, such as 0.4.');
const last = frozenReleases().at(-1);
if (release.localeCompare(last, 'en', { numeric: true }) < 0) {
  throw new Error(`Today's exports are not those of ${release}, as ${last} is frozen already.`);
}

const exported = JSON.stringify(currentExports(), null, 2);
if (release !== last) cpSync(join(FIXTURES, last), join(FIXTURES, release), { recursive: true });
writeFileSync(join(FIXTURES, release, 'exports.json'), `${exported}\n`);

const unused = unusedExports(release);
console.log(
  unused.length === 0
    ? `fixtures/${release} uses every export.`
    : [`Add a use of each of these to fixtures/${release}:`, ...unused].join('\n  '),
);
