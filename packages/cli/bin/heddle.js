#!/usr/bin/env node
// Kept out of dist so that a workspace can link the command before it is built.
import module from 'node:module';

// From Node 22.1, this saves compiling TypeScript's 9 MB of source on every run.
module.enableCompileCache?.();

const { main } = await import('../dist/main.js');
process.exitCode = await main(process.argv.slice(2));
