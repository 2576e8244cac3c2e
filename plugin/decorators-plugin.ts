import { badOption } from './messages/errors.js';

const PACKAGE = '@babel/plugin-proposal-decorators';

/**
 * The path of Babel's decorators plugin, which the project installs. It is looked for from `folder`, and then beside this
 * package. Babel is given a path and loads the plugin itself, because version 8 is an ES module.
 */
export function decoratorsPlugin(babelVersion: string, folder: string = process.cwd()): string {
  for (const options of [{ paths: [folder] }, undefined]) {
    try {
      return require.resolve(PACKAGE, options);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw badOption(
    `Compiling decorators needs ${PACKAGE}, which is not installed. ` +
      `Run: npm install --save-dev ${PACKAGE}@${parseInt(babelVersion, 10)}`,
  );
}
