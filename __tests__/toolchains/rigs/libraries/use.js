// Gives a library and its woven copy the same work, and prints what each answered.
const { once } = require('node:events');
const fs = require('node:fs');
const { seen } = require('./aspects');

const read = (name) => fs.readFileSync(`node_modules/${name}`, 'utf8');

function attempt(action) {
  try {
    return action();
  } catch ({ name, message }) {
    return `${name}: ${message}`;
  }
}

const WORK = {
  async express(express) {
    const app = express().set('env', 'test').use(express.json());
    const router = express.Router().get('/:id', (req, res) => res.json([req.params, req.query, req.get('accept')]));
    app.use('/items', router);
    app.use(express().get('/inner', (req, res) => res.format({ text: () => res.send(req.path + req.xhr) })));
    app.post('/echo', (req, res) => res.status(201).cookie('a', 'b').links({ next: '/2' }).send(req.body));
    app.get('/away', (req, res) => res.redirect(`/items/${req.protocol}`));
    app.get('/file', (req, res) => res.download(require.resolve('./count.js')));
    app.get('/broken', (req, res) => res.status('bad'));
    // Express tells an error handler by its `length`.
    app.use((error, req, res, next) => (res.headersSent ? next(error) : res.status(500).send(error.message)));

    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    const post = (body) => ({ method: 'POST', body, headers: { 'content-type': 'application/json' } });
    const requests = [['items/7?a=1'], ['inner'], ['echo', post('{"a":1}')], ['echo', post('{')], ['away'], ['file']];
    const answers = [];
    for (const [path, options] of [...requests, ['broken'], ['missing']]) {
      const response = await fetch(`http://127.0.0.1:${server.address().port}/${path}`, options);
      const headers = [...response.headers].filter(([name]) => name !== 'date');
      answers.push([response.status, headers, await response.text()]);
    }
    server.close().closeAllConnections();
    return answers;
  },

  yaml(yaml) {
    const text = `${yaml.stringify(JSON.parse(read('../package-lock.json')))}
# A comment
base: &base { when: !!timestamp 2020-02-29, bytes: !!binary aGk=, set: !!set { a, b } }
copy: { <<: *base, text: "a\\tb" }
block: >
  folded
  lines`;
    return [text, text.slice(0, 999), text.replace('base: ', '\tbase ]')].flatMap((each) => [
      attempt(() => yaml.stringify(yaml.parse(each, { version: '1.1', logLevel: 'error' }))),
      attempt(() => String(yaml.parseDocument(each))),
    ]);
  },

  'markdown-it'(MarkdownIt) {
    const markdown = new MarkdownIt({ html: true, linkify: true, typographer: true });
    return ['express', 'yaml', 'acorn', 'markdown-it'].map((name) => {
      const file = fs.readdirSync(`node_modules/${name}`).find((each) => /^readme\.md$/i.test(each));
      return markdown.render(read(`${name}/${file}`));
    });
  },
};

async function main(library) {
  const original = await WORK[library](require(library));
  const woven = await WORK[library](require(`./woven/${library}`));
  console.log(JSON.stringify({ original, woven, ...seen, names: [...seen.names] }));
}
main(process.argv[2]);
