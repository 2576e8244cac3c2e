// Bundles one entry for a bare Hermes VM: node bundle.js <entry> <output> '{ "minify": true }'
const { runBuild } = require('metro');
const { getDefaultConfig, mergeConfig } = require('metro-config');

async function bundle(entry, out, { minify = false, packageExports = true, hermesParser = false }) {
  const config = mergeConfig(await getDefaultConfig(__dirname), {
    watchFolders: [__dirname],
    cacheStores: [],
    maxWorkers: 1,
    reporter: { update() {} },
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
  await runBuild(config, { entry, out, minify, dev: !minify, platform: 'android' });
}

const [entry, out, options = '{}'] = process.argv.slice(2);
bundle(entry, out, JSON.parse(options)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
