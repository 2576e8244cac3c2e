export default { presets: ['babel-plugin-aspects/preset'] };
