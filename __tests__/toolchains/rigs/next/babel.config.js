const pointcuts = [
  { aspect: './aspects/server#SignedIn', files: 'app/**/actions.ts', functions: '*', exported: true },
  { aspect: './aspects/server#Endpoint', files: 'app/api/**/route.ts', functions: '*', exported: true },
];

module.exports = {
  presets: [
    // Only webpack needs the targets: without them an action is compiled to ES5, which Next then refuses.
    ['next/babel', { 'preset-env': { targets: 'chrome 111, edge 111, firefox 111, safari 16.4' } }],
    ['babel-plugin-aspects/preset', { pointcuts }],
  ],
};

for (const aspect of ['./aspects/server#SignedIn', './app/spellings/stamp#Stamp']) {
  pointcuts.push({ aspect, files: 'app/spellings/page.tsx', functions: 'nestedByPointcut', include: ['nested'] });
}
