const pointcuts = [{ aspect: './__fixtures__/function-pointcut/spy.js#Spy', functions: '*' }];

module.exports = { pluginOptions: { pointcuts } };
