import aspects from 'babel-plugin-aspects/unplugin';

export default (config) => ({ ...config, plugins: [...config.plugins, aspects.rspack()] });
