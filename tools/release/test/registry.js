import { once } from 'node:events';
import { join } from 'node:path';
import { runServer } from 'verdaccio';

/** Starts an empty registry on loopback. It has no uplinks, so it passes nothing on. */
export async function startRegistry(folder) {
  const server = await runServer({
    self_path: folder,
    storage: join(folder, 'storage'),
    max_body_size: '50mb',
    uplinks: {},
    packages: { '@heddle/*': { access: '$all', publish: '$all', unpublish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;

  return {
    url,
    /** The published versions of a package. */
    async versions(name) {
      const response = await fetch(url + name);
      return response.status === 404 ? [] : Object.keys((await response.json()).versions);
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
