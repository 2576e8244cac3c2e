import aspects from 'babel-plugin-aspects/unplugin';
import { plugin } from 'bun';

await plugin(aspects.bun());
