// Starts Metro's development server on a free port, and prints its address.
const { runServer } = require('metro');
const configFor = require('./metro');

async function serve() {
  const { httpServer } = await runServer(await configFor({ cache: true }), { host: '127.0.0.1', waitForBundler: true });
  console.log(`http://127.0.0.1:${httpServer.address().port}/`);
}

serve();
