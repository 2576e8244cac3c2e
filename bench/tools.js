const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const OUTPUT = path.join(__dirname, 'dist');
const PRESET = require.resolve('babel-plugin-aspects/preset');

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function writeOutput(name, text) {
  const file = path.join(OUTPUT, name.replace(/[^\w.-]/g, '-'));
  fs.mkdirSync(OUTPUT, { recursive: true });
  fs.writeFileSync(file, text);
  return file;
}

const runForJson = (command, args) => JSON.parse(execFileSync(command, args, { encoding: 'utf8' }));

/**
 * Each column's median, and the median of its ratio to the first column in the same round, so that a slow
 * spell of the machine falls on both sides of a ratio.
 */
const summarise = (rounds) =>
  rounds[0].map((_, index) => ({
    value: median(rounds.map((round) => round[index])),
    ratio: median(rounds.map((round) => round[index] / round[0])),
  }));

const inRounds = (jobs, times) => Array.from({ length: times }, () => jobs.map((job) => job()));

const compare = (jobs, times) => summarise(inRounds(jobs, times));

module.exports = { compare, inRounds, median, OUTPUT, PRESET, runForJson, summarise, writeOutput };
