import assert from 'node:assert';
import * as fs from 'node:fs';
import { request, type IncomingHttpHeaders, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import * as vite from 'vite';
import { onTestFinished } from 'vitest';
import { CATALOGUE } from '../src/error-codes.ts';
import { listFiles } from '../src/files.ts';

export type Files = Record<string, string | Uint8Array>;

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
}

const WORKSPACE_MODULES = fileURLToPath(new URL('../../../node_modules', import.meta.url));

/** Vite's watcher drops a change that comes within 50 ms of its last report of that file. */
const WATCHER_PAUSE = 150;

const blockUntil = (time: number) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time - performance.now());

/**
 * A Vite project in a temporary folder, for the running test. The folder and every server
 * started from it go away when the test ends.
 */
export function createProject(files: Files = {}) {
  const parent = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'plainpages-')));
  const root = vite.normalizePath(join(parent, 'site'));
  onTestFinished(() => fs.rmSync(parent, { recursive: true, force: true, maxRetries: 5 }));
  /** Everything that Vite's logger was given, and the warnings alone, less their codes. */
  const logs: string[] = [];
  const warnings: string[] = [];

  let isWatched = false;
  const writtenAt = new Map<string, number>();

  /** Paths start at the root, and may leave it with one `../`. */
  const write = (more: Files) => {
    for (const [path, content] of Object.entries(more)) {
      if (isWatched) {
        blockUntil((writtenAt.get(path) ?? 0) + WATCHER_PAUSE);
        writtenAt.set(path, performance.now());
      }
      fs.mkdirSync(dirname(join(root, path)), { recursive: true });
      fs.writeFileSync(join(root, path), content);
    }
  };
  const configure = (config: vite.InlineConfig): vite.InlineConfig => ({
    root,
    configFile: false,
    logLevel: 'warn',
    cacheDir: join(parent, 'cache'),
    customLogger: recordingLogger(logs, warnings),
    ...config,
    server: { host: '127.0.0.1', port: 0, ...config.server },
    preview: { host: '127.0.0.1', port: 0, ...config.preview },
  });
  /** The text of each file in a folder of the project. */
  const read = (folder: string): Record<string, string> =>
    Object.fromEntries(
      listFiles(resolve(root, folder)).map((path) => [
        path,
        fs.readFileSync(resolve(root, folder, path), 'utf8'),
      ]),
    );

  fs.mkdirSync(root);
  write(files);
  return {
    root,
    logs,
    warnings,
    write,
    read,
    configure,
    remove: (path: string) => fs.rmSync(join(root, path), { recursive: true }),
    /** Lets the project import these dev dependencies of the workspace. */
    install(...names: string[]) {
      for (const name of names) {
        const link = join(root, 'node_modules', name);
        fs.mkdirSync(dirname(link), { recursive: true });
        fs.symlinkSync(fs.realpathSync(join(WORKSPACE_MODULES, name)), link, 'junction');
      }
    },
    /** Builds, and resolves to the text of each output file by its path. */
    async build(config: vite.InlineConfig = {}) {
      await vite.build(configure(config));
      return read(config.build?.outDir ?? 'dist');
    },
    async dev(config: vite.InlineConfig = {}) {
      const server = await vite.createServer(configure(config));
      onTestFinished(() => server.close());
      await server.listen();
      isWatched = true;
      return { server, ...clientOf(server.httpServer as Server) };
    },
    /** Serves what an earlier `build` wrote. */
    async preview(config: vite.InlineConfig = {}) {
      const server = await vite.preview(configure(config));
      onTestFinished(() => server.close());
      return { server, ...clientOf(server.httpServer as Server) };
    },
  };
}

/** Requests go out exactly as written and follow no redirect, which `fetch` cannot promise. */
export function clientOf(server: Server) {
  const { port } = server.address() as AddressInfo;
  const get = (path: string, { method = 'GET', headers = {} } = {}) =>
    new Promise<Reply>((resolve, reject) => {
      const options = {
        host: '127.0.0.1',
        port,
        path,
        method,
        agent: false,
        headers: { accept: 'text/html,*/*', ...headers },
      };
      request(options, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode!, headers: response.headers, text });
      })
        .on('error', reject)
        .end();
    });
  return { origin: `http://127.0.0.1:${port}`, get };
}

const CODE = new RegExp(`\\s\\[(?:${Object.keys(CATALOGUE).join('|')})\\]`);

/** A warning's text alone. One of ours that has no code fails the test. */
export function withoutCode(warning: string): string {
  if (warning.startsWith('[plainpages]')) assert.match(warning, CODE);
  return warning.replace(CODE, '');
}

function recordingLogger(logs: string[], warnings: string[]): vite.Logger {
  const info = (message: string) => void logs.push(stripVTControlCharacters(message));
  const warn = (message: string) => {
    info(message);
    // Rolldown says this of any build that a busy machine has slowed down.
    if (message.includes('PLUGIN_TIMINGS')) return;
    warnings.push(withoutCode(logs.at(-1)!));
  };
  const warnOnce = (message: string) => {
    if (!logs.includes(stripVTControlCharacters(message))) warn(message);
  };
  return {
    info,
    warn,
    warnOnce,
    error: info,
    clearScreen() {},
    hasErrorLogged: () => false,
    hasWarned: false,
  };
}
