// Generates the Prisma client without the network. That needs no native engine, but the command downloads the one for
// migrations unless it is told of a file to use in its place.
import { execFileSync } from 'node:child_process';

const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
execFileSync('prisma', ['generate', '--no-hints'], { env, stdio: 'inherit' });
