// The way of a page, from top to bottom. It is the same in dev and in a build, whatever the order
// of the plugins. `record.ts` has what is known of a page, and `run.ts` runs the stages.
// virtual-html leads its pages through steps 1 to 5: in `serve/dev-page.ts` for a request, and in
// `shared-build/plan.ts` for a build. A root `index.html` joins at step 2, in `own-entry.ts`.

// 0. virtual-html finds the pages, and the path of each: `site/catalog.ts`.
// 1. It reads the file and its data, and runs the engines of the page and of its layouts, such as
//    Markdown, EJS or Pug: `render/render-page.ts`. A feed or another file that is not HTML is done.

/**
 * 2. Our before hooks change the source. They report what the page then needs, such as sheets.
 * `content()` takes a page's body this far, without its layouts.
 */
export const BEFORE_STAGES = [
  // html-components: layouts, components and `{{ }}`
  'components',
  // highlight: starts on the code blocks, which it puts in at step 6
  'code',
  // images: rewrites each `<img>`, and starts on its files
  'images',
] as const;

// 3. virtual-html applies `injectCode`, fills in `%VITE_X%`, and turns each relative URL into that
//    of the page, asset or file that it names: `urls/resolve.ts`.
// 4. Other plugins' `transform` and `pre` `transformIndexHtml` hooks run: `gate.ts`, `other-hooks.ts`.
// 5. Vite builds the scripts, styles and assets. Marks guard what it must not change: `marks.ts`.
//    In a shared build it gets one skeleton for many pages, which is then filled in for each.
//    Each built tag goes where its source stood: `../built-tags/plugins.ts`.
//    Files that data modules and build scripts have imported get their URLs: `../modules/assets.ts`.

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
  // trailing-slash: `fixLinks`, and in dev the relative assets of own entries
  'links',
  // preload-assets: resource hints, in a build
  'preload',
  // robots-txt: `noindex` and the sitemap
  'robots',
  // capo: the order of the head
  'capo',
  // virtual-html: absolute social images, and the user's `transform`
  'transform',
  // trailing-slash: `checkLinks`, which only reads, in a build
  'check',
] as const;

// 9. Dev sends the page. A build adds it to the bundle, where other plugins' `generateBundle` finds it.
//    A large site that has no other plugin writes it straight to disk: virtual-html's `output/publisher.ts`.
