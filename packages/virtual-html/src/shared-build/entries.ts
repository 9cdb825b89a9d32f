import { holeMark, isRelativeBase, PlainPagesError, splitAtHoles } from '@plainpages/shared';
import { entryPathOf } from '../site/routes.ts';
import type { CutPage } from './cut-page.ts';
import type { Cutout } from './cutouts.ts';
import { TextStore, type Stored } from '../output/text-store.ts';

/** An HTML entry that goes through Vite on behalf of many pages. */
export interface SharedEntry {
  path: string;
  html: string;
  /** For errors: the files of its first page, or of the first page of each listed cutout. */
  sources: (readonly string[])[];
  /** What Vite made of it, cut at the marks: text, a mark's number, text and so on. */
  built?: (string | number)[];
}

/** A listed cutout: it is the text after mark `index` of its entry, less so many characters at each end. */
interface ListedAsset {
  entry: SharedEntry;
  index: number;
  open: number;
  close: number;
}

/** A page, less what its shared entries hold. */
export interface SharedPage {
  skeleton: SharedEntry;
  /** All of its own text. */
  text: Stored;
  /** What fills the holes: so many characters of `text`, a listed cutout, or `null` at a hole's end. */
  parts: (number | ListedAsset | null)[];
}

const LIST_SIZE = 5000;

/**
 * Lets Vite see each distinct skeleton, and each distinct asset, once. A skeleton's entry is the skeleton
 * with numbered holes, so Vite itself decides where its tags go; an asset list holds one cutout after another.
 */
export class SharedEntries {
  readonly all: SharedEntry[] = [];
  #skeletons = new Map<string, SharedEntry>();
  #assets = new Map<string, ListedAsset>();
  #lists = new Map<number, { entry: SharedEntry; size: number }>();
  readonly texts = new TextStore();
  #hasRelativeBase: boolean;

  constructor(base: string) {
    this.#hasRelativeBase = isRelativeBase(base);
  }

  add(path: string, { texts, cutouts }: CutPage, files: readonly string[]): SharedPage {
    // Under a relative base, Vite's URLs depend on how deep the page lies.
    const depth = this.#hasRelativeBase ? path.split('/').length - 2 : 0;
    const skeleton: string[] = [];
    const parts: SharedPage['parts'] = [texts[0]!.length];
    let own = texts[0]!;
    for (let index = 0; index < cutouts.length; index++) {
      const cutout = cutouts[index]!;
      const text = (cutout.kind === 'local' ? cutout.text : '') + texts[index + 1]!;
      if (cutout.kind === 'asset') parts.push(this.#listed(cutout, depth, files));
      else if (cutout.kind === 'skeleton') {
        skeleton.push(cutout.text);
        parts.push(null);
      }
      parts.push(text.length);
      own += text;
    }
    const key = `${depth}\0${skeleton.join('\0')}`;
    let entry = this.#skeletons.get(key);
    if (!entry) {
      // It takes the path of its first page, so chunks and Vite's messages name a real one.
      entry = {
        path: entryPathOf(path),
        sources: [files],
        html: `${skeleton.map((text, hole) => holeMark(hole, text === '>') + text).join('')}${holeMark(skeleton.length)}`,
      };
      this.#skeletons.set(key, entry);
      this.all.push(entry);
    }
    return { skeleton: entry, text: this.texts.add(own), parts };
  }

  #listed(
    { open, text, close }: Extract<Cutout, { kind: 'asset' }>,
    depth: number,
    files: readonly string[],
  ): ListedAsset {
    const key = `${depth} ${open}${text}${close}`;
    let asset = this.#assets.get(key);
    if (asset) return asset;
    let list = this.#lists.get(depth);
    if (!list || list.size === LIST_SIZE) {
      const path = `${'/_'.repeat(depth)}/_plainpages-assets-${this.all.length}.html`;
      list = {
        entry: {
          path,
          sources: [],
          html: `<!doctype html><html><head></head><body>${holeMark(0)}`,
        },
        size: 0,
      };
      this.#lists.set(depth, list);
      this.all.push(list.entry);
    }
    asset = { entry: list.entry, index: list.size++, open: open.length, close: close.length };
    list.entry.sources.push(files);
    // The key is a copy, where `text` is a slice that would keep its whole page in memory.
    list.entry.html += key.slice(key.indexOf(' ') + 1) + holeMark(list.size);
    this.#assets.set(key, asset);
    return asset;
  }
}

export const isAssetList = (path: string): boolean => /\/_plainpages-assets-\d+\.html$/.test(path);

/** Takes in what Vite made of an entry. */
export function receive(entry: SharedEntry, built: string): void {
  entry.built = splitAtHoles(built);
  if (entry.built.length === splitAtHoles(entry.html).length) return;
  throw new PlainPagesError({
    code: 'shared-build-changed',
    message:
      'Another plugin removed the comments that mark where each page goes in a shared build.',
    hint: 'Set shareBuilds to false.',
  });
}

/** Puts a page's `own` text back around what Vite built. */
export function fill({ skeleton, parts }: SharedPage, own: string): string {
  const holes = [''];
  let at = 0;
  for (const part of parts) {
    if (part === null) holes.push('');
    else
      holes[holes.length - 1] +=
        typeof part === 'number' ? own.slice(at, (at += part)) : builtText(part);
  }
  let html = '';
  for (const part of skeleton.built!) html += typeof part === 'string' ? part : holes[part];
  return html;
}

function builtText({ entry, index, open, close }: ListedAsset): string {
  const element = entry.built![2 * index + 2] as string;
  return element.slice(open, element.length - close);
}
