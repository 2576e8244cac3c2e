module.exports = { presets: [['babel-plugin-aspects/preset', { decorators: 'legacy' }]] };
