import { Container, Injected, token } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

// A member that has been read a few times takes shortcuts. None of them may show in a result.

const Db = token<object>('Db');
const Pool = token<object>('Pool');

/** A new class each time, as a member remembers what it has met. */
const defineJob = () =>
  class Job {
    @Injected(Db) accessor db!: object;
  };

function warm<T extends { db: object }>(job: T): T {
  for (let count = 0; count < 3; count++) void job.db;
  return job;
}

onBothRoots(() => {
  function jobsInScopes(count: number) {
    const Job = defineJob();
    root.registerClass(Job, [], { lifetime: 'scoped' });
    const scopes = Array.from({ length: count }, () => root.createScope());
    return { Job, scopes, jobs: scopes.map((scope) => scope.requireResolve(Job)) };
  }

  test('an object follows a new registration, while another has never read the member', () => {
    const first = root.registerInstance(Db, {});
    const job = warm(jobsInScopes(2).jobs[0]!);
    expect(job.db).toBe(first);
    const second = root.registerInstance(Db, {});
    expect(job.db).toBe(second);
    root.release(Db);
    expectFault(() => job.db, 'NOT_REGISTERED', { path: ['Job', 'Db'] });
  });

  test('a scope that shadows the key, or what an alias stands for, changes only its own object', () => {
    const pool = root.registerInstance(Pool, {});
    root.alias(Db, Pool);
    const { scopes, jobs } = jobsInScopes(3);
    jobs.forEach(warm);
    const own = [scopes[0]!.registerInstance(Pool, {}), scopes[1]!.registerInstance(Db, {})];
    for (const [index, db] of [...own, pool].entries()) expect(warm(jobs[index]!).db).toBe(db);
  });

  test('only the objects that have read a singleton go with it', async () => {
    root.registerLazy(Db, () => ({}));
    const { Job, scopes, jobs } = jobsInScopes(3);
    warm(jobs[0]!);
    warm(jobs[2]!);
    await root.disposeInstances([Db]);
    const kept = scopes.map((scope, index) => scope.requireResolve(Job) === jobs[index]);
    expect(kept).toEqual([false, true, false]);
  });

  test("a build that reads a warm object's member depends on the value", async () => {
    root.registerLazy(Db, () => ({}));
    const { scopes, jobs } = jobsInScopes(2);
    const Report = token<object>('Report');
    root.registerLazy(Report, () => ({ db: jobs[0]!.db }), { lifetime: 'scoped' });
    warm(jobs[0]!);
    const report = scopes[1]!.requireResolve(Report);
    await root.disposeInstances([Db]);
    expect(scopes[1]!.requireResolve(Report)).not.toBe(report);
  });

  test('a proxy and its object are one, whichever is read or assigned', () => {
    const db = root.registerInstance(Db, {});
    const [job, other] = jobsInScopes(3).jobs.slice(0, 2).map(warm);
    const proxy = new Proxy(job!, {});
    const own = (proxy.db = {});
    expect(job!.db).toBe(own);
    expect(warm(proxy).db).toBe(own);
    expect(job!.db).toBe(own);
    expect(other!.db).toBe(db);
  });

  test.each([null, 'text', {}])("another decorator may put %j in the accessor's storage", (own) => {
    const db = root.registerInstance(Db, {});
    const replaceStorage = () => ({ get: () => own as object });
    class Job {
      @Injected(Db) @replaceStorage accessor db!: object;
    }
    const jobs = root.register(token<Job[]>('Jobs'), () => [new Job(), new Job()]);
    expect(warm(jobs[0]!).db).toBe(db);
  });

  test('an override reaches a warm object, and leaves it again', async () => {
    const db = root.registerInstance(Db, {});
    const fake = {};
    const Job = defineJob();
    const [page] = root.register(token<InstanceType<typeof Job>[]>('Jobs'), () => [
      new Job(),
      new Job(),
    ]);
    warm(page!);
    await root.run(() =>
      withOverrides(
        (fork) => fork.registerInstance(Db, fake),
        () => expect(warm(page!).db).toBe(fake),
      ),
    );
    expect(page!.db).toBe(db);
  });
});

test('objects of one class each keep to their own root', () => {
  const Job = defineJob();
  const roots = [Container.shared, new Container(), new Container()];
  const dbs = roots.map((each) => each.registerInstance(Db, {}));
  const jobs = roots.map((each) => warm(each.register(Job, () => new Job())));
  dbs[1] = roots[1]!.registerInstance(Db, {});
  for (const [index, job] of jobs.entries()) expect(job.db).toBe(dbs[index]);
  expect(new Job().db).toBe(dbs[0]);
});
