// Times the benchmark sites' builds and dev server. docs/performance.md has the method.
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
    /** Adds 100,000 pages of each site, once. That takes several minutes. */
    full: { type: 'boolean' },
    'install-peers': { type: 'boolean' },
    chart: { type: 'string' },
  },
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number above 0.');

/** The flavours of each site, ours first. */
const SITES = {
  HTML: ['plainpages', 'hugo', 'eleventy', 'floor', 'plainpages-hooks', 'plainpages-own-assets'],
  Markdown: ['markdown', 'markdown-hugo', 'markdown-eleventy'],
  'Markdown with coloured code': [
    'coloured',
    'coloured-hugo',
    'coloured-eleventy',
    'coloured-cached',
  ],
};
const TOOLS = ['plainpages', 'Hugo', 'Eleventy'];
const round = (value) => (Number.isFinite(value) ? Number(value.toFixed(2)) : '-');

/** Measures, and prints each time also as a multiple of the first one's. */
function runBuilds(title, flavours, count, times) {
  const results = measureBuilds(workspace, flavours, count, times);
  console.log(`\n${title}, ${count.toLocaleString('en')} pages`);
  const rows = Object.entries(results).map(([flavour, { seconds, cpu, megabytes }]) => [
    flavour,
    {
      seconds: round(seconds),
      'CPU seconds': round(cpu),
      'peak MB': round(Math.round(megabytes)),
      ratio: round(seconds / results[flavours[0]].seconds),
    },
  ]);
  console.table(Object.fromEntries(rows));
  const missing = flavours.filter((flavour) => !results[flavour]);
  if (missing.length > 0)
    console.log(`Not installed: ${missing.join(', ')}. See docs/performance.md.`);
  return results;
}

function printDev({
  importPreset,
  firstPageSmall,
  firstPageLarge,
  editPlain,
  editComponent,
  editMarkdown = {},
}) {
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
    ...Object.fromEntries(
      Object.entries(editMarkdown).flatMap(([sidebar, [small, large]]) => [
        [`edit of Markdown, ${sidebar} sidebar, 10 pages`, row(small)],
        [`edit of Markdown, ${sidebar} sidebar, 10,000 pages`, row(large, small)],
      ]),
    ),
  });
}

if (values['install-peers']) installPeers();
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}; medians of ${runs}`,
);
const workspace = createWorkspace();
try {
  const groups = [];
  for (const [title, flavours] of Object.entries(SITES)) {
    const slow = title === 'HTML' ? ['plainpages-unshared', 'vite'] : [];
    runBuilds(title, [...flavours, ...slow], 1000, runs);
    const results = runBuilds(title, flavours, 10_000, runs);
    const bars = TOOLS.map((tool, index) => [tool, results[flavours[index]]?.seconds]);
    groups.push([title, bars.filter(([, seconds]) => seconds)]);
  }
  if (values.chart) writeFileSync(values.chart, barChart('Time to build 10,000 pages', groups));
  printDev(await measureDev(workspace, runs));
  for (const title of values.full ? ['HTML', 'Markdown'] : [])
    runBuilds(title, SITES[title].slice(0, 1), 100_000, 1);
} finally {
  rmSync(workspace, { recursive: true, force: true });
}
