// The way of a page, from top to bottom. It is the same in dev and in a build, whatever the order
// of the plugins. `record.ts` has what is known of a page, and `run.ts` takes it along this way.

// 1. virtual-html reads the file, and runs its engine: Markdown, EJS or Pug.
//    A project's own HTML entry, such as a root `index.html`, starts at the next step.

/** 2. Our before hooks change the source. They report what the page then needs, such as sheets. */
export const BEFORE_STAGES = [
  // html-components: layouts, components and `{{ }}`
  'components',
  // highlight: starts on the code blocks, which it puts in at step 6
  'code',
  // images: rewrites each `<img>`, and starts on its files
  'images',
] as const;

// 3. virtual-html turns each relative URL into that of what it names: a page, an asset or a file.
// 4. Other plugins' `transform` and `pre` `transformIndexHtml` hooks run: `other-hooks.ts`.
// 5. Vite builds the scripts, styles and assets. Marks guard what it must not change: `marks.ts`.
//    In a shared build it gets one skeleton for many pages, which is then filled in for each.
//    Each built tag goes where its source stood: `../built-tags/plugins.ts`.

/** 6. The page gets what Vite would have linked, had it known, and the results of slow work. */
export const LINK_STAGES = [
  // html-components: the components' stylesheets
  'sheets',
  // highlight: the coloured code blocks
  'colours',
  // images: the URLs of the files that it has made
  'image-urls',
] as const;

// 7. Other plugins' ordinary and `post` `transformIndexHtml` hooks run.

/** 8. Our after hooks finish the page. Its URLs are final. */
export const AFTER_STAGES = [
  // trailing-slash: `fixLinks`
  'links',
  // preload-assets: resource hints
  'preload',
  // robots-txt: `noindex` and the sitemap
  'robots',
  // capo: the order of the head
  'capo',
  // virtual-html: absolute social images, and the user's `transform`
  'transform',
  // trailing-slash: `checkLinks`, which only reads
  'check',
] as const;

// 9. Dev sends the page. A build adds it to the bundle, where other plugins' `generateBundle` finds it.
