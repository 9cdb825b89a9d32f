import type { Problem } from '@plainpages/shared';

/** A file to write. `name` tells the author where it comes from. */
export interface PlannedFile {
  path: string;
  name(): string;
}

const MAX_NAME_BYTES = 255;
const NOT_ON_WINDOWS =
  /[<>:"|?*\\\p{Cc}]|[. ](?=\/|$)|\/(?:con|prn|aux|nul|com\d|lpt\d)(?=[./]|$)/iu;

const code = 'bad-output-path';
const hint = 'Rename the page, or change the value that its name is made from.';

/** The pages that no file system takes, and those that only Windows or macOS would get wrong. */
export function checkPaths(pages: readonly PlannedFile[], copied: readonly PlannedFile[]) {
  const errors: Problem[] = [];
  const unportable: Problem[] = [];
  const rivalOf = createTree();
  copied.forEach(rivalOf);

  for (const page of pages) {
    const { path } = page;
    const report = (problems: Problem[], rest: string) =>
      problems.push({ code, message: `${page.name()} would be written to ${path}, ${rest}`, hint });
    if (path.length * 3 > MAX_NAME_BYTES && path.split('/').some(isTooLong))
      report(errors, `but a file's name can have at most ${MAX_NAME_BYTES} bytes.`);
    const illegal = NOT_ON_WINDOWS.exec(path)?.[0].replace('/', '');
    if (illegal) report(unportable, `but Windows allows no ${JSON.stringify(illegal)} there.`);

    const rival = rivalOf(page);
    // A page may take the place of a public file.
    if (!rival || rival.path === path) continue;
    const both = `and ${rival.name()} to ${rival.path}.`;
    if (path.startsWith(`${rival.path}/`) || rival.path.startsWith(`${path}/`))
      report(errors, `${both} One name cannot be both a file and a folder.`);
    else report(unportable, `${both} On Windows and macOS the two collide.`);
  }
  return { errors, unportable };
}

const isTooLong = (name: string) => Buffer.byteLength(name) > MAX_NAME_BYTES;

/** Returns the function that adds a file, and finds an earlier one in its way, as macOS would. */
function createTree() {
  const files = new Map<string, PlannedFile>();
  const folders = new Map<string, PlannedFile>();
  return (file: PlannedFile): PlannedFile | undefined => {
    let path = file.path.normalize('NFC').toLowerCase();
    let rival = files.get(path) ?? folders.get(path);
    files.set(path, file);
    while ((path = path.slice(0, path.lastIndexOf('/')))) {
      rival ??= files.get(path);
      if (folders.has(path)) break;
      folders.set(path, file);
    }
    return rival;
  };
}
