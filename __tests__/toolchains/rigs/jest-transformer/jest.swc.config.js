const swc = {
  jsc: { parser: { syntax: 'typescript', decorators: true }, transform: { legacyDecorator: true } },
};

module.exports = {
  transform: { '\\.tsx?$': ['babel-plugin-aspects/jest', { transformer: ['@swc/jest', swc] }] },
};
