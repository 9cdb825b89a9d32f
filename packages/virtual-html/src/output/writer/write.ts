import { mkdirSync, writeFileSync } from 'node:fs';

export interface OutputFile<Text = string> {
  path: string;
  text: Text;
}

/** Returns the function that writes a file below `outDir`. */
export function writerInto(outDir: string) {
  const made = new Set<string>();
  return ({ path, text }: OutputFile<string | Buffer>): void => {
    const folder = outDir + path.slice(0, path.lastIndexOf('/'));
    if (!made.has(folder)) mkdirSync(folder, { recursive: true });
    made.add(folder);
    writeFileSync(outDir + path, text);
  };
}
