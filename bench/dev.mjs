import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright-core';
import { CHROMIUM_FLAGS, findChromium } from '../packages/shared/testing/chromium.mjs';
import { makeSite } from './sites.mjs';
import { median, VITE } from './workspace.mjs';

const PAGE = '/s7/p7/';

/** Starts `vite` in a folder, calls `use` with its origin, and stops it. */
async function withServer(cwd, use) {
  const server = spawn(process.execPath, [VITE, '--host', '127.0.0.1'], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    const origin = await new Promise((resolve, reject) => {
      server.stdout.on('data', (chunk) => {
        const found = /http:\/\/127\.0\.0\.1:\d+/.exec(stripVTControlCharacters(String(chunk)));
        if (found) resolve(found[0]);
      });
      exited.then(() => reject(new Error(`The dev server in ${cwd} did not start.`)));
    });
    return await use(origin);
  } finally {
    server.kill();
    await exited;
  }
}

/** Milliseconds from starting the process to having a whole page. */
function timeFirstPage(folder) {
  const start = performance.now();
  return withServer(folder, async (origin) => {
    const html = await (await fetch(origin + PAGE)).text();
    if (!html.includes('Card 7.11'))
      throw new Error(`The dev server in ${folder} gave the wrong page.`);
    return performance.now() - start;
  });
}

/** Milliseconds from saving a file, with another word for `word`, to that being on screen. */
function timeEdit(browser, folder, path, runs, word = 'More') {
  const file = join(folder, path);
  const original = readFileSync(file, 'utf8');
  return withServer(folder, async (origin) => {
    const page = await browser.newPage();
    await page.goto(origin + PAGE);
    const samples = [];
    for (let run = 0; run < runs; run++) {
      await sleep(500);
      const start = performance.now();
      writeFileSync(file, original.replace(word, `${word} Edit${run}.`));
      await page.waitForFunction((text) => document.body?.innerText.includes(text), `Edit${run}.`);
      samples.push(performance.now() - start);
    }
    await page.close();
    return median(samples);
  });
}

/** Milliseconds to import the preset and call it, with Vite already loaded. */
function timeImport(cwd) {
  const script = `await import('vite'); const start = performance.now();
    (await import('@plainpages/preset')).default(); console.log(performance.now() - start);`;
  return Number(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd,
      encoding: 'utf8',
    }),
  );
}

export async function measureDev(workspace, runs) {
  const [small, large] = [10, 10_000].map((count) => makeSite(workspace, 'plainpages', count));
  const firstPages = { small: [], large: [] };
  for (let run = 0; run < runs; run++) {
    firstPages.small.push(await timeFirstPage(small));
    firstPages.large.push(await timeFirstPage(large));
  }
  const result = {
    importPreset: median(Array.from({ length: runs }, () => timeImport(small))),
    firstPageSmall: median(firstPages.small),
    firstPageLarge: median(firstPages.large),
  };

  const executablePath = findChromium();
  if (!executablePath) return result;
  const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
  try {
    const editPlain = await timeEdit(
      browser,
      makeSite(workspace, 'vite', 10),
      `${PAGE}index.html`,
      runs * 2,
    );
    const editComponent = await timeEdit(
      browser,
      large,
      'src/components/site-button.html',
      runs * 2,
    );
    const editMarkdown = {};
    for (const sidebar of ['folder', 'site']) {
      editMarkdown[sidebar] = [];
      for (const count of [10, 10_000]) {
        const folder = makeSite(workspace, `markdown-${sidebar}-sidebar`, count);
        const file = `src/pages${PAGE}index.md`;
        editMarkdown[sidebar].push(await timeEdit(browser, folder, file, runs * 2, '##'));
      }
    }
    return { ...result, editPlain, editComponent, editMarkdown };
  } finally {
    await browser.close();
  }
}
