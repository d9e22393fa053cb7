// One server in a process of its own. It answers each message with the CPU time that it has used.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { useBuild } from '../processes/use-build.js';
import { apps, counts, type AppName } from './apps.js';

export interface Usage {
  port: number;
  microseconds: number;
  closed: number;
}

useBuild(process.argv[3]);
const server = await apps[process.argv[2] as AppName]();
server.keepAliveTimeout = 600_000;
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address() as AddressInfo;

function report(): void {
  const { user, system } = process.cpuUsage();
  process.send!({ port, microseconds: user + system, closed: counts.closed } satisfies Usage);
}

// After a timer, so that the last requests' disposal is counted.
process.on('message', () => setTimeout(report, 5));
process.on('disconnect', () => process.exit());
report();
