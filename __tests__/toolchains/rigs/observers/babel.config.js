export default {
  presets: ['babel-plugin-aspects/preset', '@babel/preset-typescript'],
};
