import { hash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { version } from '../../preset/package.json';

const DIGEST_LENGTH = 22;

/** Names some content, in characters that are safe in a file's name and in a URL. */
export const digestOf = (content: string | Uint8Array): string =>
  hash('sha1', content, 'hex').slice(0, DIGEST_LENGTH);

/** The file under Vite's `cacheDir` for a result that depends on `inputs` and on our version. */
export const cacheFile = (cacheDir: string, topic: string, inputs: unknown[]): string =>
  `${cacheDir}/plainpages/${topic}/${digestOf(JSON.stringify([version, ...inputs]))}`;

/** What `writeCache` put there; nothing if the file is missing or damaged. */
export async function readCache(file: string): Promise<Buffer | undefined> {
  const stored = await readFile(file).catch(() => Buffer.alloc(0));
  const content = stored.subarray(DIGEST_LENGTH);
  return stored.toString('latin1', 0, DIGEST_LENGTH) === digestOf(content) ? content : undefined;
}

/**
 * Replaces the file in one step, so that another build, or the one after an interruption, finds
 * either the old or the new. A cache that cannot be written costs only time, and is no error.
 */
export async function writeCache(file: string, content: Uint8Array): Promise<void> {
  const draft = `${file}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, [digestOf(content), content]);
    await rename(draft, file);
  } catch {
    await rm(draft, { force: true }).catch(() => {});
  }
}
