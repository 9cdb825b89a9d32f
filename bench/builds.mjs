import { spawnSync } from 'node:child_process';
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { makeSite } from './sites.mjs';
import { verifySite } from './verify.mjs';
import { buildCommand, median } from './workspace.mjs';

const GNU_TIME =
  process.platform === 'linux' && existsSync('/usr/bin/time') ? ['/usr/bin/time', '-f', '%M'] : [];

/** The whole process, from an empty `dist`. Memory is its peak resident size, where GNU time can tell. */
export function timeBuild(folder, command) {
  // What earlier steps wrote must not be flushed to disk during this one.
  spawnSync('sync');
  const [program, ...args] = [...GNU_TIME, ...command];
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`The build in ${folder} failed:\n${stderr}`);
  return {
    seconds,
    megabytes: GNU_TIME.length > 0 ? Number(stderr.trim().split('\n').at(-1)) / 1024 : Number.NaN,
  };
}

/** Builds each installed flavour in turn, `runs` times over, and gives the medians by flavour. */
export function measureBuilds(workspace, flavours, count, runs) {
  const sites = flavours
    .filter((flavour) => buildCommand(flavour))
    .map((flavour) => ({ flavour, folder: makeSite(workspace, flavour, count), samples: [] }));
  for (let run = 0; run < runs; run++) {
    for (const { flavour, folder, samples } of sites) {
      samples.push(timeBuild(folder, buildCommand(flavour)));
      if (run === 0) verifySite(folder, count);
      // Moved, not deleted: ext4 is slow to create files for a while after many are removed.
      renameSync(join(folder, 'dist'), `${folder}-output-${run}`);
    }
  }
  return Object.fromEntries(
    sites.map(({ flavour, samples }) => [
      flavour,
      {
        seconds: median(samples.map(({ seconds }) => seconds)),
        megabytes: median(samples.map(({ megabytes }) => megabytes)),
      },
    ]),
  );
}
