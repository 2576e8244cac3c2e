module.exports = {
  transform: { '\\.tsx?$': ['babel-plugin-aspects/jest', { transformer: 'ts-jest' }] },
};
