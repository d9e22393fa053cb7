import { isDeepStrictEqual } from 'node:util';
import { observe } from './client.js';

const REQUESTS = {
  GET: {},
  HEAD: { method: 'HEAD' },
  Range: { headers: { range: 'bytes=1-20' } },
  POST: { method: 'POST', headers: { 'content-type': 'text/plain' }, body: 'hello' },
};

// These bodies come from a socket, a disk or a thread. Whether a server has all of one in time to
// state its length is a matter of luck, with the adapter or without.
const RACES_THE_SERVER = /(proxied|echo-stream|opened-file|compressed)$/;

/** Asks two servers for each path in each way, and lists where their answers differ. */
export async function differences(plainPort, scopedPort, paths) {
  const found = [];
  for (const path of paths) {
    await Promise.all(
      Object.entries(REQUESTS).map(async ([way, options]) => {
        const [plain, scoped] = await Promise.all(
          [plainPort, scopedPort].map((port) => observe(port, `/${path}`, options)),
        );
        if (RACES_THE_SERVER.test(path)) [plain, scoped].forEach(forgetFraming);
        if (!isDeepStrictEqual(plain, scoped))
          found.push(`${way} /${path}: ${describe(plain, scoped)}`);
      }),
    );
  }
  return found;
}

function forgetFraming({ headers = {} }) {
  delete headers['content-length'];
  delete headers['transfer-encoding'];
}

function describe(plain, scoped) {
  const [without, withUs] = [plain, scoped].map(({ headers, ...rest }) => ({
    ...headers,
    ...rest,
  }));
  return Object.keys({ ...without, ...withUs })
    .filter((name) => !isDeepStrictEqual(without[name], withUs[name]))
    .map((name) => `${name} ${JSON.stringify(without[name])} → ${JSON.stringify(withUs[name])}`)
    .join(', ');
}
