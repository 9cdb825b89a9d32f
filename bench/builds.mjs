import { spawnSync } from 'node:child_process';
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { makeSite } from './sites.mjs';
import { verifySite } from './verify.mjs';
import { buildCommand, median } from './workspace.mjs';

const GNU_TIME =
  process.platform === 'linux' && existsSync('/usr/bin/time')
    ? ['/usr/bin/time', '-f', '%M %U %S']
    : [];

/** The whole process, from an empty `dist`. Its peak memory and CPU time need GNU time. */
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
  const [kilobytes, user, system] =
    GNU_TIME.length > 0 ? stderr.trim().split('\n').at(-1).split(' ').map(Number) : [];
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024 };
}

/** Builds each installed flavour in turn, `runs` times over, and gives the medians by flavour. */
export function measureBuilds(workspace, flavours, count, runs) {
  const sites = flavours
    .filter((flavour) => buildCommand(flavour))
    .map((flavour) => ({ flavour, folder: makeSite(workspace, flavour, count), samples: [] }));
  for (let run = 0; run < runs; run++) {
    for (const { flavour, folder, samples } of sites) {
      // Moved, not deleted: ext4 is slow to create files for a while after many are removed.
      const clear = (name, as) =>
        existsSync(join(folder, name)) && renameSync(join(folder, name), `${folder}-${name}-${as}`);
      if (!flavour.endsWith('cached')) clear('cache', run);
      else if (run === 0) timeBuild(folder, buildCommand(flavour));
      clear('dist', run);
      samples.push(timeBuild(folder, buildCommand(flavour)));
      if (run === 0) verifySite(folder, flavour, count);
    }
  }
  return Object.fromEntries(
    sites.map(({ flavour, samples }) => [
      flavour,
      {
        seconds: median(samples.map(({ seconds }) => seconds)),
        cpu: median(samples.map(({ cpu }) => cpu)),
        megabytes: median(samples.map(({ megabytes }) => megabytes)),
      },
    ]),
  );
}
