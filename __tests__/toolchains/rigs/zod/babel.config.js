// Each line of weavings.json is one run of zod's whole suite, with that aspect and those keys in the pointcut.
import fs from 'node:fs';

const weaving = JSON.parse(fs.readFileSync('weavings.json', 'utf8'))[process.env.WEAVING];
const everything = { files: ['src', '!**/tests/**'], classes: '*', functions: '*' };
const pointcuts = weaving ? [{ ...everything, ...weaving, aspect: `./aspects.js#${weaving.aspect}` }] : [];

export default { presets: [['babel-plugin-aspects/preset', { pointcuts }]] };
