export default { presets: ['@babel/preset-typescript', 'babel-plugin-aspects/preset'] };
