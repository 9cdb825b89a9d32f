import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { isFolder } from '../files.ts';
import { isInside, resolvePath } from '../paths.ts';
import { moveAfter } from './plugin-order.ts';

// Vite empties `outDir` before it makes the HTML, so a page that then fails would cost the last
// good build. So that build is moved aside in place of being deleted, until the new one is written.

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** The folder that Vite empties, if there is just one. */
function emptiedFolder({ root, build }: Pick<ResolvedConfig, 'root' | 'build'>) {
  const outDir = resolvePath(root, build.outDir);
  const isOnly = outputsOf(build).every(({ dir }) => !dir || resolvePath(root, dir) === outDir);
  const isEmptied = build.emptyOutDir ?? (outDir !== root && isInside(outDir, root));
  return build.write && isOnly && isEmptied ? outDir : undefined;
}

const outputsOf = (build: ResolvedConfig['build']) => [build.rollupOptions.output ?? {}].flat();

/** All that Vite would delete there. */
const entriesOf = (folder: string) => readdirSync(folder).filter((name) => name !== '.git');

const remove = (path: string) => rmSync(path, { recursive: true, force: true });

function moveEntries(from: string, to: string): void {
  for (const name of entriesOf(from)) renameSync(`${from}/${name}`, `${to}/${name}`);
}

/** Moves a folder's content beside it. The returned function puts it back, or deletes it. */
function moveAside(outDir: string): ((putsBack: boolean) => void) | undefined {
  const isNew = !isFolder(outDir);
  let aside: string;
  try {
    mkdirSync(outDir, { recursive: true });
    aside = mkdtempSync(`${posix.dirname(outDir)}/.${posix.basename(outDir)}-previous-`);
  } catch {
    return undefined;
  }
  try {
    moveEntries(outDir, aside);
  } catch {
    // As on a mounted volume. What is left is Vite's to delete, as it would be without us.
    remove(aside);
    return undefined;
  }

  const onExit = () => settle(true);
  const onSignal = (signal: NodeJS.Signals) => {
    settle(true);
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  function settle(putsBack: boolean): void {
    if (!process.listeners('exit').includes(onExit)) return;
    process.off('exit', onExit);
    for (const signal of SIGNALS) process.off(signal, onSignal);
    if (putsBack && isNew) remove(outDir);
    else if (putsBack && isFolder(aside)) {
      mkdirSync(outDir, { recursive: true });
      for (const name of entriesOf(outDir)) remove(`${outDir}/${name}`);
      moveEntries(aside, outDir);
    }
    remove(aside);
  }
  process.on('exit', onExit);
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  return settle;
}

/** A watching build that fails in `generateBundle` calls no further hook, so this is how to hear of it. */
function onFailure(plugin: Plugin, listener: () => void): Plugin {
  const hook = plugin.generateBundle;
  if (!hook) return plugin;
  const { handler, ...rest } = typeof hook === 'function' ? { handler: hook } : hook;
  const guarded: typeof handler = async function (...given) {
    try {
      await handler.apply(this, given);
    } catch (error) {
      listener();
      throw error;
    }
  };
  return { ...plugin, generateBundle: { ...rest, handler: guarded } };
}

export function keepLastOutput(state: { undoableDir: string | undefined }): Plugin {
  let settle: ReturnType<typeof moveAside>;
  let isPrepared = false;
  let written = 0;
  const restore = () => settle?.(true);

  const name = 'plainpages:last-output';
  return {
    name,
    options(options) {
      const plugins = moveAfter(options.plugins as Plugin[], name);
      if (!this.meta.watchMode) return { ...options, plugins };
      return { ...options, plugins: plugins.map((plugin) => onFailure(plugin, restore)) };
    },
    watchChange: () => void (isPrepared = false),
    renderStart: {
      order: 'pre',
      handler() {
        if (isPrepared) return;
        restore();
        const outDir = emptiedFolder(this.environment.config);
        settle = outDir ? moveAside(outDir) : undefined;
        state.undoableDir = settle && outDir;
        isPrepared = true;
        written = 0;
      },
    },
    renderError: restore,
    writeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        if (++written === outputsOf(this.environment.config.build).length) settle?.(false);
      },
    },
    closeBundle: { order: 'pre', handler: restore },
  };
}
