import type { Data } from '../options.ts';

/** An item of the template variable `pages`. */
export interface PageSummary {
  /** The canonical URL's path, under `base`. */
  url: string;
  /** The source file, from Vite's root. */
  file: string;
  /** The front matter's, else the item's, else the text of the first `<h1>`. */
  title: string | undefined;
  /** Folder defaults, front matter, sibling JSON, the map's `data` and `item`. */
  data: Data;
  /** A path from this page's file, in a form that any other page can load. */
  asset<Path>(path: Path): Path | string;
  /** The page's body: rendered, without its layout, and with URLs that work from any page. */
  content(options?: ContentOptions): Promise<string>;
}

export interface ContentOptions {
  /** Puts the URLs on `site`, for a feed. */
  absolute?: boolean;
}

export interface Heading {
  /** 1 for `<h1>`, up to 6. */
  depth: number;
  /** Only a heading that was written in HTML can lack one. */
  id: string | undefined;
  text: string;
}

/** The template variable `page`. */
export interface PageInfo extends PageSummary {
  /** `url` on the origin `site`, if that is set. */
  canonical: string | undefined;
  /** What fills each `[name]` of the file's path. */
  params: Record<string, string>;
  /** The headings of the page's own body, for a table of contents. */
  headings: Heading[];
  /** The pages above this one, then this one. */
  breadcrumbs: { title: string; url: string }[];
}
