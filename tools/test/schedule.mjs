/**
 * Calls `run(suite)` for each suite in order, `jobs` at a time, and gives a map from suite to result.
 * After a failure it finishes that suite's part but starts no other, unless `keepGoing` is set.
 */
export async function runInOrder(suites, run, { jobs, keepGoing }) {
  const results = new Map();
  const waiting = [...suites];
  const failedParts = new Set();

  async function work() {
    for (let suite; (suite = waiting.shift());) {
      if (!keepGoing && failedParts.size > 0 && !failedParts.has(suite.part)) continue;
      const result = await run(suite);
      results.set(suite, result);
      if (result.failed > 0) failedParts.add(suite.part);
    }
  }

  await Promise.all(Array.from({ length: jobs }, work));
  return results;
}
