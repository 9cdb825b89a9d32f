import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { plainPages } from '@plainpages/preset';
import { getAttribute, scan } from '@plainpages/shared';
import { createProject } from '@plainpages/shared/testing';

/** A small generator with a seed, so that a failure can be run again. */
function randomOf(seed) {
  let state = seed * 2654435761;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

const FOLDERS = ['', 'guide/', 'guide/deep/', 'é b/'];
const NAMES = ['index', 'a', 'über', 'two words'];
const SECRET = 'only-in-the-source';

const LINKS = [
  (url) => `<a href="${url}"`,
  (url) => `<A HREF='${url}'`,
  (url) => `<area href="${url}"`,
  (url) => `<iframe src="${url}"`,
  (url) => `<form action="${url}"`,
];
const PAGE_LOADS = [
  (url) => `<link rel="prefetch" href="${url}"`,
  (url) => `<link rel="made-up" href="${url}"`,
  (url) => `<object data="${url}"`,
  (url) => `<embed src="${url}"`,
];
const FORMS = {
  page: [...LINKS, ...PAGE_LOADS],
  pdf: LINKS,
  png: [...LINKS, (url) => `<img src="${url}"`, (url) => `<video poster="${url}"`],
  js: [...LINKS, (url) => `<script src="${url}"`],
};

/** Each page and file holds `[its number]`, and each URL says which number it should reach. */
function randomSite({ below, pick }) {
  const stems = new Set(['index', ...Array.from({ length: 6 }, () => pick(FOLDERS) + pick(NAMES))]);
  const targets = [
    ...[...stems].map((stem) => ({ kind: 'page', path: stem + pick(['.md', '.html', '.ejs']) })),
    ...['pdf', 'png', 'js'].map((kind) => ({
      kind,
      path: `${pick(FOLDERS)}${pick(NAMES)}-file.${kind}`,
    })),
  ].map(({ kind, path }, id) => ({ kind, id, file: `src/pages/${path}` }));

  const tagsFrom = (from, count) =>
    Array.from({ length: count }, () => {
      const { kind, id, file } = pick(targets);
      const path = pick(['', './']) + posix.relative(posix.dirname(from), file);
      const suffix = kind === 'page' ? pick(['', '#part', '?q=1#part']) : '';
      const tag = pick(FORMS[kind])(pick([String, encodeURI])(path) + suffix);
      const [, name] = /^<(\w+)/.exec(tag);
      const end = /^(?:area|link|embed|img)$/.test(name) ? '' : `</${name}>`;
      return `${tag} data-to="${id} ${suffix}">${end}`;
    }).join('');

  const files = {
    'src/components/site-menu.html': `<nav>${tagsFrom('src/components/_', 2)}</nav>`,
    'src/layouts/base.html': `<!doctype html><title>t</title><site-menu />${tagsFrom('src/layouts/_', 2)}<slot></slot>`,
    'src/layouts/engine.ejs': `<!doctype html><title>t</title><site-menu />${tagsFrom('src/layouts/_', 2)}<%- content %>`,
  };
  for (const { kind, id, file } of targets) {
    const head = `---\nlayout: ${pick(['base', 'engine'])}\nnote: ${SECRET}\n---\n`;
    if (kind === 'page') files[file] = `${head}<div>[${id}]${tagsFrom(file, 5)}</div>`;
    else files[file.normalize(below(2) ? 'NFD' : 'NFC')] = `"[${id}]"`;
  }
  // A list of the pages' own URLs, from which the walk starts.
  files['src/pages/all.txt.ejs'] =
    "<%- pages.filter((page) => !page.url.endsWith('.txt')).map((page) => page.url).join('\\n') %>";
  return { files, pageCount: stems.size };
}

/** Asks as a browser does, following redirects. */
async function follow(get, start) {
  let url = new URL(start, 'http://site.invalid');
  let reply = await get(url.pathname + url.search);
  while (reply.headers.location) {
    url = new URL(reply.headers.location, url);
    reply = await get(url.pathname + url.search);
  }
  return { ...reply, url };
}

/** For each URL of each page: what it should reach, and what it does. */
async function walk({ get }, base) {
  const [wanted, reached] = [[], []];
  for (const start of (await get(`${base}all.txt`)).text.split('\n')) {
    const page = await follow(get, start.startsWith(base) ? start : base + start.slice(1));
    for (const tag of scan(page.text)) {
      const to = tag.type === 'start' && getAttribute(tag, 'data-to');
      if (!to) continue;
      const url = ['href', 'src', 'action', 'data', 'poster']
        .map((name) => getAttribute(tag, name))
        .find(Boolean);
      const target = new URL(url, page.url);
      const { status, text } = await follow(get, target.href);
      const place = `<${tag.name}> "${url}" on ${start}:`;
      wanted.push(`${place} 200 ${to}`);
      reached.push(
        `${place} ${status} ${/\[(\d+)\]/.exec(text)?.[1]} ${target.search}${target.hash}`,
      );
    }
  }
  return { wanted, reached };
}

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 12) }, (_, seed) => seed + 1);

test.each(SEEDS)('each URL reaches what it names, in dev and once built: seed %i', async (seed) => {
  const random = randomOf(seed);
  const { files, pageCount } = randomSite(random);
  const base = ['/', '/r/', './'][seed % 3];
  const trailingSlash = random.pick([
    false,
    {},
    { mode: 'always' },
    { mode: 'never' },
    { mode: 'ignore' },
    { host: 'github-pages' },
    { host: 'cloudflare-pages' },
  ]);
  const virtualHtml = {
    format: random.pick(['preserve', 'directory', 'file']),
    shareBuilds: seed % 2 === 0,
  };
  const fixLinks = random.below(2) === 0;
  const rewritesPages = random.below(3) === 0;
  const config = () => ({
    base,
    build: { assetsInlineLimit: 0 },
    plugins: [
      plainPages({
        trailingSlash: trailingSlash && { ...trailingSlash, fixLinks },
        virtualHtml,
        capo: false,
        robotsTxt: false,
      }),
      rewritesPages && {
        name: 'other',
        transformIndexHtml: {
          order: 'pre',
          handler: (html) => html.replaceAll(' data-to', '  data-to').replace('shield', SECRET),
        },
      },
    ],
  });

  const project = createProject(files);
  const output = await project.build(config());
  expect(Object.keys(output).filter((path) => output[path].includes(SECRET))).toEqual([]);
  // A portable build has to work from any folder.
  const served = base === './' ? '/moved/' : base;
  const built = await walk(await project.preview({ ...config(), base: served }), served);
  const dev = await walk(await project.dev(config()), base === './' ? '/' : base);
  for (const { wanted, reached } of [built, dev]) {
    expect(wanted).toHaveLength(pageCount * 9);
    expect(reached).toEqual(wanted);
  }
  expect(project.warnings).toEqual([]);
});
