import { mkdirSync, writeFileSync } from 'node:fs';

export interface OutputFile {
  path: string;
  content: string;
}

export function writeFiles(outDir: string, files: readonly OutputFile[]): void {
  const made = new Set<string>();
  for (const { path, content } of files) {
    const folder = outDir + path.slice(0, path.lastIndexOf('/'));
    if (!made.has(folder)) mkdirSync(folder, { recursive: true });
    made.add(folder);
    writeFileSync(outDir + path, content);
  }
}
