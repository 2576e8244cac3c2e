process.env.BABEL_CACHE_PATH = `${__dirname}/.cache/register.json`;

require('@babel/register')({ extensions: ['.js', '.ts'] });
require('./src/main');
