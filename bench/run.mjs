// Times the benchmark site's build and dev server. docs/performance.md has the method.
import { rmSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { measureBuilds } from './builds.mjs';
import { barChart } from './chart.mjs';
import { measureDev } from './dev.mjs';
import { createWorkspace, installPeers } from './workspace.mjs';

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    /** Adds 100,000 pages, and 10,000 with sharing off, once each. That takes several minutes. */
    full: { type: 'boolean' },
    'install-peers': { type: 'boolean' },
    chart: { type: 'string' },
  },
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number above 0.');

const FLAVOURS = ['floor', 'plainpages', 'plainpages-own-assets', 'hugo', 'eleventy'];
const round = (value) => (Number.isFinite(value) ? Number(value.toFixed(2)) : '-');

function printBuilds(count, results, { floor, plainpages } = results) {
  console.log(`\n${count.toLocaleString('en')} pages`);
  const rows = Object.entries(results).map(([flavour, { seconds, megabytes }]) => [
    flavour,
    {
      seconds: round(seconds),
      'peak MB': round(Math.round(megabytes)),
      '× floor': round(seconds / floor?.seconds),
      '× plainpages': round(seconds / plainpages.seconds),
    },
  ]);
  console.table(Object.fromEntries(rows));
}

function printDev({ importPreset, firstPageSmall, firstPageLarge, editPlain, editComponent }) {
  const row = (time, reference) => ({
    ms: round(Math.round(time)),
    ratio: round(time / reference),
  });
  console.log('\nDev');
  console.table({
    'importing the preset': row(importPreset),
    'first page of 10': row(firstPageSmall),
    'first page of 10,000': row(firstPageLarge, firstPageSmall),
    'edit of a plain Vite page': row(editPlain),
    'edit of a component, 10,000 pages': row(editComponent, editPlain),
  });
}

if (values['install-peers']) installPeers();
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}; medians of ${runs}`,
);
const workspace = createWorkspace();
try {
  printBuilds(
    1000,
    measureBuilds(workspace, [...FLAVOURS, 'plainpages-unshared', 'vite'], 1000, runs),
  );
  const large = measureBuilds(workspace, FLAVOURS, 10_000, runs);
  printBuilds(10_000, large);
  const missing = FLAVOURS.filter((flavour) => !large[flavour]);
  if (missing.length > 0)
    console.log(`Not installed: ${missing.join(', ')}. See docs/performance.md.`);
  printDev(await measureDev(workspace, runs));

  if (values.full) {
    const huge = measureBuilds(workspace, ['plainpages'], 100_000, 1);
    printBuilds(100_000, huge);
    console.log(
      `That is ${round(huge.plainpages.seconds / large.plainpages.seconds)} times as long as 10,000 pages.`,
    );
    printBuilds(10_000, measureBuilds(workspace, ['plainpages-unshared'], 10_000, 1), large);
  }
  if (values.chart) {
    const names = {
      floor: 'Copying only',
      plainpages: 'plainpages',
      hugo: 'Hugo',
      eleventy: 'Eleventy',
    };
    const bars = Object.keys(names)
      .filter((flavour) => large[flavour])
      .map((flavour) => [names[flavour], large[flavour].seconds]);
    writeFileSync(values.chart, barChart('Time to build 10,000 pages', bars, 'plainpages'));
  }
} finally {
  rmSync(workspace, { recursive: true, force: true });
}
