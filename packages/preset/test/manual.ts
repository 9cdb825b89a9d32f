// What it takes to follow a page of the manual as its reader does.
import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, onTestFinished } from 'vitest';
import { ENV } from '../../../.ci/outside.ts';
import { ROOT } from '../../../.ci/workspace.js';

export const readDoc = (name) => fs.readFileSync(join(ROOT, 'docs', `${name}.md`), 'utf8');

/** The text under each `##` heading. */
export const sectionsOf = (markdown): Record<string, string> =>
  Object.fromEntries(
    markdown
      .split(/^## /m)
      .slice(1)
      .map((section) => [section.split('\n', 1)[0], section]),
  );

export function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(fs.realpathSync(target), path, 'junction');
}

/**
 * Gives a test file a stand-in for installing Vite and the preset from Git, which takes minutes and
 * is tested in `.ci`. It bundles the source as that install does.
 */
export function useInstall() {
  // From here, the bundle finds the root's dependencies.
  const preset = fs.mkdtempSync(join(ROOT, 'node_modules/.preset-'));
  afterAll(() => fs.rmSync(preset, { recursive: true }));
  let bundled;
  return async (folder) => {
    await (bundled ??= bundleInto(preset));
    const vite = join(ROOT, 'node_modules', process.env.VITE_MAJOR === '7' ? 'vite7' : 'vite');
    link(preset, join(folder, 'node_modules/@plainpages/preset'));
    link(join(vite, 'bin/vite.js'), join(folder, 'node_modules/.bin/vite'));
  };
}

async function bundleInto(folder) {
  const { build } = await import('tsup');
  await build({
    entry: { index: join(ROOT, 'packages/preset/src/index.ts') },
    outDir: join(folder, 'dist'),
    config: false,
    format: 'esm',
    target: 'node20',
    silent: true,
  });
  fs.copyFileSync(join(ROOT, 'package.json'), join(folder, 'package.json'));
}

/** Runs a line in a shell until it ends, or until it prints the URL at which it serves. */
export async function type(line, cwd, env = {}) {
  // A group of its own lets Vite end together with npm.
  const child = spawn('sh', ['-c', line], { cwd, env: { ...ENV, ...env }, detached: true });
  let output = '';
  let hasEnded = false;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  child.on('close', () => (hasEnded = true));
  const stop = () => {
    if (!hasEnded) process.kill(-child.pid!);
    hasEnded = true;
  };
  onTestFinished(stop);
  const url = () => /Local: +(\S+)\n/.exec(output)?.[1];
  await expect.poll(() => hasEnded || url(), { timeout: 60_000 }).toBeTruthy();
  if (hasEnded) expect(child.exitCode, `${line}\n${output}`).toBe(0);
  return { output, url: url(), stop };
}
