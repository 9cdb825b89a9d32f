import { mkdirSync, writeFileSync } from 'node:fs';
import type { Stored } from './text-store.ts';

export interface OutputFile {
  path: string;
  content: Stored;
}

export function writeFiles(outDir: string, files: readonly OutputFile[]): void {
  const made = new Set<string>();
  for (const { path, content } of files) {
    const folder = outDir + path.slice(0, path.lastIndexOf('/'));
    if (!made.has(folder)) mkdirSync(folder, { recursive: true });
    made.add(folder);
    writeFileSync(outDir + path, content.slab.subarray(content.start, content.end));
  }
}
