exports.check = ({ Odd }, seen) => {
  expect([new Odd().m('argument'), seen.entries]).toEqual([undefined, [{ f: 'argument' }]]);
};
