import aspects from 'babel-plugin-aspects/unplugin';

export default { plugins: [aspects.unloader()] };
