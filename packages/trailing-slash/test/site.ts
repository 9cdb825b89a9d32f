import { expect } from 'vitest';
import { createProject, document } from '@plainpages/shared/testing';
import { SAMPLE_URLS, TABLE } from '../src/hosts.ts';

export const page = document;

/** Pages that each say which file they are. */
export const pagesNamed = (names, folder = '') =>
  Object.fromEntries(names.map((name) => [folder + name, page(`[${name}]`)]));

export const fileIn = ({ text }) => /(?:^|>)\[([^\]]+)\]/.exec(text)?.[1];

/** A plain Vite project whose HTML files outside `public/` are all entries. */
export function multiPage(files) {
  const project = createProject(files);
  const input = Object.keys(files)
    .filter((name) => name.endsWith('.html') && !name.startsWith('public/'))
    .map((name) => `${project.root}/${name}`);
  const config = (more = {}) => ({ ...more, build: { rollupOptions: { input }, ...more.build } });
  const build = (more) => project.build(config(more));
  return {
    ...project,
    build,
    /** Starts the dev server, or builds and previews. `more` makes a fresh config for each. */
    async start(kind, more) {
      if (kind === 'preview') await build(more());
      return project[kind](config(more()));
    },
  };
}

export const SAMPLE_FILES = [
  'index.html',
  'file.html',
  'folder/index.html',
  'both.html',
  'both/index.html',
];

/** Each row of the host table, with the options that select it. */
export const ROWS = TABLE.map(({ status, answers, ...options }) => ({ options, status, answers }));

function fileBehind(url, { options }) {
  if (url.endsWith('.html')) return url.slice(1);
  // This setting adds no `.html`, and gives a folder's page the URL with no slash.
  const isFolderOnly = options.host === 'vercel' && options.mode === 'never' && !options.cleanUrls;
  const isFile = url.startsWith('/file') || (url === '/both' && !isFolderOnly);
  return url.slice(1).replace(/\/?$/, isFile ? '.html' : '/index.html');
}

/** Checks a server with `SAMPLE_FILES` against each known cell of a row. */
export async function expectRow(get, row, base) {
  const prefix = base.slice(0, -1);
  const [wanted, got] = [{}, {}];
  for (const [at, url] of SAMPLE_URLS.entries()) {
    const cell = row.answers[at];
    if (cell === null) continue;
    const reply = await get(prefix + url);
    got[url] = [reply.status, reply.headers.location ?? fileIn(reply)];
    wanted[url] =
      typeof cell === 'string'
        ? [row.status, prefix + cell]
        : [cell, cell === 200 ? fileBehind(url, row) : undefined];
  }
  expect(got, JSON.stringify(row.options)).toEqual(wanted);
  expect(fileIn(await get(base))).toBe('index.html');
}
