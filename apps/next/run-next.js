// The `next` command with its telemetry off, in a way that works in every shell.
process.env.NEXT_TELEMETRY_DISABLED = '1';
await import('next/dist/bin/next');
