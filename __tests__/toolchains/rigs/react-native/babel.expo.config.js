module.exports = {
  presets: ['babel-preset-expo'],
  plugins: ['babel-plugin-aspects'],
};
