// Starts real servers on the loopback interface, each with a folder of its own, and stops them after the tests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function start(t, command, argumentsFor, readyText) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'aspects-server-'))];
  const server = spawn(command, argumentsFor(String(port), folder), { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = new Promise((resolve) => server.on('close', resolve));
  t.after(async () => {
    server.kill('SIGKILL');
    await closed;
    rmSync(folder, { recursive: true, force: true });
  });
  let output = '';
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => (output += text).includes(readyText) && resolve());
    server.on('error', (cause) => reject(new Error(`Install ${command}, as .ci/run does.`, { cause })));
    closed.then(() => reject(new Error(`${command} has stopped.\n${output}`)));
  });
  return port;
}

export async function startRedis(t) {
  const options = (port, folder) => ['--bind', '127.0.0.1', '--port', port, '--dir', folder, '--save', ''];
  return `redis://127.0.0.1:${await start(t, 'redis-server', options, 'Ready to accept connections')}`;
}

export async function startMongo(t) {
  const options = (port, folder) => ['--bind_ip', '127.0.0.1', '--port', port, '--dbpath', folder, '--nounixsocket'];
  return `mongodb://127.0.0.1:${await start(t, process.env.MONGOD ?? 'mongod', options, 'Waiting for connections')}`;
}

export async function startHttp(t, handle) {
  const server = createHttpServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
