const { defineAspect } = require('babel-plugin-aspects/runtime');

const seen = { entries: 0, exits: 0, names: new Set() };

const Watch = defineAspect({
  forMember: ({ generator, name }) => ({
    timed: false,
    onEntry({ member }) {
      seen.entries++;
      seen.names.add(`${member.className}.${String(member.name)}`);
    },
    onExit: () => void seen.exits++,
    ...(process.argv.includes('around') &&
      !generator &&
      name !== 'constructor' && { around: (_, proceed) => proceed() }),
  }),
});

const Positive = defineAspect({ onEntry: ({ parameters }) => parameters.amount > 0 });

module.exports = { Positive, seen, Watch };
