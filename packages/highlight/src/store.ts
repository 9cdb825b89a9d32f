import { readCache, writeCache } from '@plainpages/shared';

/** Results that no page has asked for are kept up to this size, for `only` and other branches. */
const MOST_UNUSED_BYTES = 2 ** 26;

/** A result that is new, or the place in the file of one that was read. */
type Entry = string | { start: number; end: number };

/**
 * The results of one set of options, all in one file. Each is a line with its key and its length
 * in bytes, and then its text. The file stays outside the heap, and is decoded piece by piece.
 */
export async function openStore(file: string) {
  const stored = (await readCache(file)) ?? Buffer.alloc(0);
  const entries = new Map<string, Entry>();
  const used = new Set<string>();
  let isChanged = false;
  for (let at = 0; at < stored.length;) {
    const start = stored.indexOf(10, at) + 1;
    const [key, length] = stored.toString('latin1', at, start).split(' ');
    at = start + Number(length);
    entries.set(key!, { start, end: at });
  }

  return {
    has: (key: string) => entries.has(key),
    get(key: string): string | undefined {
      const entry = entries.get(key);
      used.add(key);
      return typeof entry === 'object' ? stored.toString('utf8', entry.start, entry.end) : entry;
    },
    set(key: string, result: string): void {
      entries.set(key, result);
      used.add(key);
      isChanged = true;
    },
    async save(): Promise<void> {
      if (!isChanged) return;
      isChanged = false;
      const parts: Buffer[] = [];
      let unusedBytes = 0;
      // Those in use go first, so the ones that fall off the end are the longest unused.
      for (const key of new Set([...used, ...entries.keys()])) {
        const entry = entries.get(key);
        if (entry === undefined) continue;
        const bytes =
          typeof entry === 'object' ? stored.subarray(entry.start, entry.end) : Buffer.from(entry);
        if (!used.has(key) && (unusedBytes += bytes.length) > MOST_UNUSED_BYTES) break;
        parts.push(Buffer.from(`${key} ${bytes.length}\n`), bytes);
      }
      await writeCache(file, Buffer.concat(parts));
    },
  };
}
