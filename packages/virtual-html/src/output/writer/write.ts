import { mkdirSync, writeFileSync } from 'node:fs';

export interface OutputFile {
  path: string;
  text: string;
}

/** Returns the function that writes a file below `outDir`. */
export function writerInto(outDir: string) {
  const made = new Set<string>();
  return ({ path, text }: OutputFile): void => {
    const folder = outDir + path.slice(0, path.lastIndexOf('/'));
    if (!made.has(folder)) mkdirSync(folder, { recursive: true });
    made.add(folder);
    writeFileSync(outDir + path, text);
  };
}
