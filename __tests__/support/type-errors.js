// Compares what a `tsc` prints with what the files in runtime/types/ say that it must.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

// Only the compiler's own lib files go unchecked, since they take most of the time.
const SETTINGS = {
  strict: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  declaration: true,
  noEmit: true,
  target: 'es2022',
  types: [],
};

function expectedIn(folder, file) {
  const lines = fs.readFileSync(path.resolve(folder, file), 'utf8').split('\n');
  return lines.flatMap((line, index) => {
    const [, pattern] = / \/\/ error: (.+)/.exec(line) ?? [];
    return pattern ? { place: `${path.basename(file)}(${index + 1},`, pattern: new RegExp(pattern) } : [];
  });
}

/** Compiles `files` in `folder`, and gives each error that is not expected, and each expected one that is missing. */
function surprisesOf(tsc, folder, files, options) {
  const compilerOptions = { module: 'node16', ...SETTINGS, ...options };
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (status !== 0 && !stdout) throw new Error(`tsc did not run: ${stderr}`);

  const errors = stdout.split(/^(?=\S)/m).filter(Boolean);
  const missing = files
    .flatMap((file) => expectedIn(folder, file))
    .filter(({ place, pattern }) => {
      const index = errors.findIndex((error) => error.includes(place) && pattern.test(error));
      if (index >= 0) errors.splice(index, 1);
      return index < 0;
    });
  return [...errors, ...missing.map(({ place, pattern }) => `${place} lacks an error that matches ${pattern}`)];
}

module.exports = { surprisesOf };
