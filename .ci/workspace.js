// What the checks and the starter command know of the packages. It must run before any install.
import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const readManifest = (folder) =>
  JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));

/** The published packages: each one's package.json, and its `folder`. */
export const PACKAGES = fs
  .readdirSync(join(ROOT, 'packages'))
  .map((name) => join(ROOT, 'packages', name))
  .filter((folder) => fs.existsSync(join(folder, 'package.json')))
  .map((folder) => ({ ...readManifest(folder), folder }))
  .filter((manifest) => !manifest.private);

/** Those of these names that are our packages, and the ones of ours that they depend on. */
export function withSiblings(names) {
  const found = PACKAGES.filter(({ name }) => names.includes(name)).flatMap((manifest) => [
    manifest.name,
    ...withSiblings(Object.keys(manifest.dependencies ?? {})),
  ]);
  return [...new Set(found)];
}

/**
 * Packs built packages into a folder, and returns each tarball's path by name. It takes pnpm to
 * turn `workspace:` into a version range and to add the root's licence.
 */
export function pack(names, destination) {
  const filters = names.map((name) => `--filter ${name}`).join(' ');
  fs.mkdirSync(destination, { recursive: true });
  execSync(`npx -y pnpm@10 ${filters} pack`, {
    cwd: ROOT,
    stdio: 'pipe',
    env: { ...process.env, npm_config_pack_destination: destination },
  });
  return Object.fromEntries(
    PACKAGES.filter(({ name }) => names.includes(name)).map(({ name, version }) => [
      name,
      join(destination, `${name.slice(1).replace('/', '-')}-${version}.tgz`),
    ]),
  );
}
