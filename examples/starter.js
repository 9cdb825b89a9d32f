// Copies an example to a folder of its own: `npm run starter -- EXAMPLE FOLDER`.
import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { pack, readManifest, ROOT, withSiblings } from '../.ci/workspace.js';

const EXAMPLES = join(ROOT, 'examples');
const GENERATED = ['node_modules', 'dist'];

function fail(message) {
  console.error(message);
  process.exit(1);
}

const args = process.argv.slice(2);
const [example, folder, ...extra] = args.filter((arg) => arg !== '--no-build');
const names = fs
  .readdirSync(EXAMPLES)
  .filter((name) => fs.existsSync(join(EXAMPLES, name, 'package.json')));
const choices = `The examples are: ${names.join(', ')}.`;
if (!folder || extra.length > 0)
  fail(`Usage: npm run starter -- EXAMPLE FOLDER [--no-build]\n${choices}`);
if (!names.includes(example)) fail(`There is no example "${example}". ${choices}`);

// npm runs a script in the repository's root, and says in INIT_CWD where the user was.
const target = resolve(process.env.INIT_CWD ?? '.', folder);
const source = join(EXAMPLES, example);
const existing = fs.statSync(target, { throwIfNoEntry: false });
if (existing && (!existing.isDirectory() || fs.readdirSync(target).length > 0))
  fail(`${target} exists and is not an empty folder. Name a new one.`);

if (!args.includes('--no-build')) {
  try {
    execSync('npm run setup', { cwd: ROOT, stdio: 'inherit' });
  } catch {
    fail('The packages did not build, so nothing was copied.');
  }
}

fs.cpSync(source, target, {
  recursive: true,
  filter: (path) => !GENERATED.includes(relative(source, path)),
});

// The preset's own plugins are listed too: npm then takes these, and asks no registry for them.
const manifest = readManifest(source);
const tarballs = pack(withSiblings(Object.keys(manifest.devDependencies)), join(target, 'vendor'));
const ranges = Object.fromEntries(
  Object.entries(tarballs).map(([name, file]) => [name, `file:vendor/${basename(file)}`]),
);
const devDependencies = Object.entries({ ...manifest.devDependencies, ...ranges });
const copy = {
  ...manifest,
  devDependencies: Object.fromEntries(devDependencies.toSorted(([a], [b]) => (a < b ? -1 : 1))),
  pnpm: { overrides: ranges },
};
fs.writeFileSync(join(target, 'package.json'), `${JSON.stringify(copy, null, 2)}\n`);
fs.writeFileSync(join(target, '.gitignore'), `${GENERATED.join('\n')}\n`);

console.log(`\nCopied ${example}. Next:\n\n  cd "${target}"\n  npm install\n  npm run dev\n`);
