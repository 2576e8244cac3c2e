const include = ['nested', 'private', 'constructors'];
const pointcuts = [
  {
    aspect: './src/include/note#Note',
    files: 'src/include',
    members: ['#*', 'constructor'],
    functions: 'add',
    include,
  },
];

module.exports = {
  presets: ['module:@react-native/babel-preset'],
  plugins: [['babel-plugin-aspects', { pointcuts }]],
};
