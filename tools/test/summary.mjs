// What the test runner prints.

export function duration(milliseconds) {
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

function counts({ passed, failed, skipped }) {
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}

export function suiteLine({ title }, result) {
  const verdict = result.failed > 0 ? 'FAIL' : 'ok';
  return `${verdict.padEnd(5)} ${title} (${counts(result)}, ${duration(result.time)})`;
}

/** Names what failed or did not run, and how to go on. The last line is the total. */
export function summary(suites, results) {
  const lines = [];
  const total = { passed: 0, failed: 0, skipped: 0 };
  const unfinished = new Set();
  for (const suite of suites) {
    const result = results.get(suite);
    for (const key in total) total[key] += result?.[key] ?? 0;
    if (result?.failed === 0) continue;
    unfinished.add(suite.part.name);
    if (result) lines.push(suiteLine(suite, result));
  }
  if (unfinished.size > 0) {
    const command = `npm run test:all -- ${[...unfinished].join(' ')}`;
    lines.push(`To run the parts that failed or did not finish: ${command}`);
  }
  return [...lines, counts(total)].join('\n');
}
