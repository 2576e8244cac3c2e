// Metro's config for a bare Hermes VM.
const fs = require('node:fs');
const { getDefaultConfig, mergeConfig } = require('metro-config');

const withCache = () => ({
  cacheStores: ({ FileStore }) => [new FileStore({ root: `${__dirname}/.cache` })],
  // React Native's transformer does not look at the Babel config when it decides what to compile again.
  cacheVersion: fs.readFileSync(`${__dirname}/babel.config.js`, 'utf8'),
});

module.exports = async ({ packageExports = true, hermesParser = false, cache = false }) =>
  mergeConfig(await getDefaultConfig(__dirname), {
    ...(cache ? withCache() : { cacheStores: [] }),
    watchFolders: [__dirname],
    maxWorkers: 1,
    reporter: { update() {} },
    server: { port: 0 },
    resolver: {
      useWatchman: false,
      unstable_enablePackageExports: packageExports,
      resolverMainFields: ['react-native', 'browser', 'main'],
    },
    serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
    transformer: {
      hermesParser,
      babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'),
      getTransformOptions: async () => ({ transform: { inlineRequires: true } }),
    },
  });
