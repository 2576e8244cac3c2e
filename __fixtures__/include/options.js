const include = ['nested', 'private', 'constructors'];
const pointcuts = [{ aspect: './__fixtures__/include/spy.js#Spy', classes: '*', functions: '*', include }];

module.exports = { pluginOptions: { pointcuts } };
