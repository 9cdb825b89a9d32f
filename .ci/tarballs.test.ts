import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packagesLoadedBy } from './loaded.ts';
import { readAll, run, useFolders } from './outside.ts';
import { expectToWork, install, PRESET_EXTRAS, projectFor } from './sites.ts';
import { pack, PACKAGES, ROOT, withSiblings } from './workspace.js';

const newFolder = useFolders();
const names = PACKAGES.map(({ name }) => name);
const tool = (name, ...args) => run(ROOT, join(ROOT, 'node_modules/.bin', name), ...args);

let tarballs;
beforeAll(() => void (tarballs = pack(names, newFolder())));

describe.each(names)('%s', (name) => {
  let files;
  let manifest;
  beforeAll(async () => {
    const folder = newFolder();
    await run(folder, 'tar', '-xzf', tarballs[name]);
    files = readAll(join(folder, 'package'));
    manifest = JSON.parse(files['package.json']);
  });

  test('holds its licence and README, and no workspace range', () => {
    expect(Object.keys(files)).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));
    expect(files['package.json']).not.toContain('workspace:');
  });

  test('passes publint', async () => {
    expect(await tool('publint', 'run', tarballs[name], '--strict')).toMatch(
      /All good|Suggestions/,
    );
  });

  test('has types that resolve', async () => {
    // `./client` is ambient declarations with no script, and the last test here uses it.
    const flags = ['--profile', 'esm-only', '--exclude-entrypoints', './client'];
    expect(await tool('attw', tarballs[name], ...flags)).toContain(name);
  });

  test('lists just the packages that it loads', () => {
    const loaded = Object.entries(files)
      .filter(([path]) => /\.(?:js|d\.ts)$/.test(path))
      .flatMap(([path, text]) => packagesLoadedBy(path, text));
    // The preset repeats the optional peers of its plugins.
    const listed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
      (each) => name !== '@plainpages/preset' || !manifest.peerDependenciesMeta[each],
    );
    expect([...new Set(loaded)].toSorted()).toEqual(listed.toSorted());
    expect(listed).not.toContain('@plainpages/shared');
  });

  test('imports no plugin that is off by default', () => {
    const scripts = Object.keys(files).filter((path) => path.endsWith('.js'));
    for (const path of scripts) expect(files[path]).not.toMatch(/from "\S+-(?:highlight|images)"/);
  });

  test('builds a site when installed alone', async () => {
    const folder = newFolder({
      ...projectFor(name),
      ...(name === '@plainpages/preset' && PRESET_EXTRAS),
    });
    await install(folder, ...withSiblings([name]).map((each) => tarballs[each]));
    await expectToWork(folder, name);
  });
});
