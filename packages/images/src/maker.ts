import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { cacheFile, createDebug, digestOf, readCache, writeCache } from '@plainpages/shared';
import { createEncoder, type Encoded } from './encode.ts';
import type { Sharp } from './source.ts';
import type { Variant } from './variants.ts';

/** Gets variants from the cache, or else encodes them: one source on each core. */
export function createMaker(sharp: Sharp, cacheDir: string) {
  const debug = createDebug('images');
  const waiting: (() => void)[] = [];
  let free = availableParallelism();

  async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  }

  async function startEncoder({ source }: Variant) {
    const original = await readFile(source.file);
    if (digestOf(original) !== source.digest) throw new Error('It changed while it was in use');
    return createEncoder(original, sharp);
  }

  /** The variants must be of one source. */
  return (variants: readonly Variant[], signal?: AbortSignal): Promise<Encoded[]> =>
    inTurn(async () => {
      const results: Encoded[] = [];
      let encode: ReturnType<typeof createEncoder> | undefined;
      for (const variant of variants) {
        signal?.throwIfAborted();
        const file = cacheFile(cacheDir, 'images', [sharp.versions.sharp, variant.key]);
        const cached = await readCache(file);
        if (cached) {
          results.push(unpack(cached));
          continue;
        }
        encode ??= await startEncoder(variant);
        results.push(await encode(variant));
        debug?.(`Encoded ${variant.source.file} as ${variant.format}, ${variant.width} wide.`);
        await writeCache(file, pack(results.at(-1)!));
      }
      return results;
    });
}

const pack = ({ format, bytes }: Encoded) => Buffer.concat([Buffer.from(`${format}\n`), bytes]);

function unpack(packed: Buffer): Encoded {
  const at = packed.indexOf('\n');
  return { format: packed.toString('latin1', 0, at), bytes: packed.subarray(at + 1) };
}
