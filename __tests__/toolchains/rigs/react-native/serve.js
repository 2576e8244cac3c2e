// Starts Metro's development server on a free port, and prints its address.
const { runServer } = require('metro');
const configFor = require('./metro');

async function serve() {
  // Left to itself, Metro does not watch where CI is set.
  const options = { host: '127.0.0.1', waitForBundler: true, watch: true };
  const { httpServer } = await runServer(await configFor({ cache: true }), options);
  console.log(`http://127.0.0.1:${httpServer.address().port}/`);
}

serve();
