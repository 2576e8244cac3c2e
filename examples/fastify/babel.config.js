const pointcuts = [{ aspect: './src/tracing.js#Traced', files: 'src/services', functions: '*' }];

export default { plugins: [['babel-plugin-aspects', { pointcuts }]] };
