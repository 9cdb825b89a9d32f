// Helpers to use the packages as a stranger does: in other folders and other processes.
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';
import { ROOT } from './workspace.js';

/** Without what pnpm and vitest have set, which would lead Node and npm back to the checkout. */
export const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:NODE_PATH|NODE_ENV|INIT_CWD|VITEST.*|npm_(?!config_registry).*)$/.test(name),
    ),
  ),
  NO_COLOR: '1',
};

/** Resolves to a command's output, or rejects with all of it. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: ENV, maxBuffer: 2 ** 26 })).stdout;
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  }
}

/** Gives a test file a way to make folders, which go away after its last test. */
export function useFolders() {
  const parent = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'plainpages-check-')));
  afterAll(() => fs.rmSync(parent, { recursive: true, force: true, maxRetries: 5 }));
  return (files = {}) => {
    const folder = fs.mkdtempSync(join(parent, 'a folder-'));
    for (const [path, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
      fs.writeFileSync(join(folder, path), text);
    }
    return folder;
  };
}

/** The text of each file below a folder, by its path. */
export const readAll = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((path) => fs.statSync(join(folder, path)).isFile())
      .map((path) => [path, fs.readFileSync(join(folder, path), 'utf8')]),
  );

/** Makes a folder a repository of the checkout as it is now, uncommitted changes included. */
export async function cloneInto(folder) {
  const listed = await run(ROOT, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const path of listed.split('\0').filter((path) => path && fs.existsSync(join(ROOT, path))))
    fs.cpSync(join(ROOT, path), join(folder, path));
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  const settings = ['user.name=check', 'user.email=check@example.com', 'commit.gpgsign=false'];
  await run(folder, 'git', ...settings.flatMap((each) => ['-c', each]), 'commit', '-m', 'Copy');
  return folder;
}
