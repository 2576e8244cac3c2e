module.exports = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.tsx?$': ['babel-plugin-aspects/jest', { transformer: ['ts-jest', { useESM: true }] }] },
};
