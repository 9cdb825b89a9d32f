import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const inRepository = (path) => realpathSync(fileURLToPath(new URL(`../${path}`, import.meta.url)));

export const VITE = join(inRepository('node_modules/vite'), 'bin/vite.js');

/** Eleventy is installed apart from the workspace, and kept there between runs. */
const PEERS = join(tmpdir(), 'plainpages-bench-peers');
const ELEVENTY = join(PEERS, 'node_modules/@11ty/eleventy/cmd.cjs');

export function installPeers() {
  mkdirSync(PEERS, { recursive: true });
  execFileSync(
    'npm',
    [
      'install',
      '--prefix',
      PEERS,
      '--no-audit',
      '--no-fund',
      '@11ty/eleventy@3',
      '@11ty/eleventy-img@7',
      '@11ty/eleventy-plugin-syntaxhighlight@5',
    ],
    { stdio: 'inherit' },
  );
}

/** The main file of a package that `installPeers` has installed. */
export function peerEntry(name) {
  const isInstalled = existsSync(join(PEERS, 'node_modules', name));
  return isInstalled ? createRequire(`${PEERS}/`).resolve(name) : undefined;
}

/** The command that builds a flavour, or nothing if its tool is not installed. */
export function buildCommand(flavour) {
  if (flavour.endsWith('eleventy'))
    return existsSync(ELEVENTY) ? [process.execPath, ELEVENTY, '--quiet'] : undefined;
  if (flavour.endsWith('hugo'))
    return spawnSync('hugo', ['version']).error ? undefined : ['hugo', '--quiet'];
  return [process.execPath, VITE, 'build'];
}

/** A temporary folder whose sites find Vite and the built preset. */
export function createWorkspace() {
  const workspace = mkdtempSync(join(realpathSync(tmpdir()), 'plainpages-bench-'));
  for (const [name, path] of [
    ['vite', 'node_modules/vite'],
    ['@plainpages/preset', 'packages/preset'],
  ]) {
    const link = join(workspace, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(inRepository(path), link, 'junction');
  }
  return workspace;
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
