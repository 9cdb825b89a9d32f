// Import only types from this file, so that its text stays out of the packages.

/** Every error and warning, by its permanent code. `docs/errors.md` is made from this Markdown. */
export const CATALOGUE = {
  'bad-aliases': {
    cause:
      "An entry of `aliases` is no path within the site, or has other `[params]` than the page's file.",
    cure: 'Write each from the top of the site, as in `aliases: [/old/]`.',
  },
  'bad-attribute': {
    cause:
      'A start tag holds something that is not an attribute, such as a `{{ }}` in place of an attribute.',
    cure: 'Write `name="{{ value }}"` or `:attrs="object"`. Put `:raw` on an element whose braces are for the browser.',
  },
  'bad-build-script': {
    cause:
      'A `<script build>` cannot run as it is written, or stands in the output of EJS, Pug or `render`.',
    cure: 'Mend the line that the message shows, or move the script into a component.',
  },
  'bad-css': {
    cause: "A component's or an SVG file's styles cannot be parsed, so they cannot be scoped.",
    cure: 'Mend the CSS. For Sass, write `<style lang="scss">`.',
  },
  'bad-data-module': {
    cause: 'A JS or TS data file, or something that it imports, threw an error.',
    cure: 'Mend what the message quotes. If the module fetches, check the server too.',
  },
  'bad-draft': {
    cause: '`draft` is neither `true` nor `false`.',
    cure: 'Write `draft: true`, without quotes.',
  },
  'bad-each': {
    cause: "`each` names no list, or its items cannot fill the `[params]` in the file's name.",
    cure: 'Name a list in the data, and the file after a field that differs for each item, such as `[slug].html`.',
  },
  'bad-expression': {
    cause: 'A `{{ }}`, a condition or a loop is not JavaScript.',
    cure: 'Mend it, or put `:raw` on the element if the braces are for the browser. For Markdown that was written for another tool, set `markdown: { templates: false }`.',
  },
  'bad-folder-data': {
    cause: 'A `_data` file holds a list or a single value.',
    cure: 'Write names with values, as in `layout: post`.',
  },
  'bad-front-matter': {
    cause: 'The block at the top of the file is not closed, or is not a set of named values.',
    cure: 'Write `name: value` lines between two lines of `---`.',
  },
  'bad-html': {
    cause:
      "Vite's parser found a mistake in a tag, such as two attributes with no space between them.",
    cure: 'Mend the place shown. For the doctype, write `<!doctype html>`.',
  },
  'bad-image': {
    cause: 'An image file is damaged, or is no image.',
    cure: 'Save it again, or add `data-original` to its `<img>`.',
  },
  'bad-json': {
    cause: 'A JSON file has a syntax error.',
    cure: 'Use double quotes, and no comma after the last item. For comments, name a data file `.jsonc`.',
  },
  'bad-layout': {
    cause: '`layout` or `<layout>` gives no name.',
    cure: 'Write the name of a file in `src/layouts`, or `layout: false`.',
  },
  'bad-option': {
    cause: 'A plugin got an option that it does not have, or a value of the wrong kind.',
    cure: "Correct it in `vite.config.js`. The package's README lists its options.",
  },
  'bad-output-path': {
    cause:
      "A page's path is too long, collides with another, or is not allowed on Windows or macOS.",
    cure: 'Rename the page, or change the value that its name is made from.',
  },
  'bad-page-data': {
    cause: 'The JSON file beside a page does not hold an object.',
    cure: 'Wrap its value, as in `{ "items": [] }`, or rename the file.',
  },
  'bad-permalink': {
    cause: "`permalink` is no path within the site, or has other `[params]` than the page's file.",
    cure: 'Write it from the top of the site, as in `permalink: /about/`.',
  },
  'bad-script': {
    cause: 'A script in an imported HTML file has a syntax error.',
    cure: 'Mend it, or add `lang="ts"` if it is TypeScript.',
  },
  'bad-table': {
    cause: 'A CSV or TSV file cannot be read as a header and rows.',
    cure: 'Close each quote, and give each column a name of its own.',
  },
  'bad-toml': {
    cause: 'A TOML file or block has a syntax error.',
    cure: 'Mend the line shown. Text needs quotes in TOML.',
  },
  'bad-transform': {
    cause: 'The option `transform` gave something other than a string.',
    cure: 'Return the HTML, also for pages that you leave unchanged.',
  },
  'bad-yaml': {
    cause: 'A YAML file or front matter has a syntax error.',
    cure: 'Put a space after the colon of each name, indent with spaces, and quote text that holds `: ` or starts with a symbol.',
  },
  'broken-links': {
    cause: '`checkLinks` found links that your host would answer with a 404 or a redirect.',
    cure: 'Mend each on the page that is named, or in its layout or components. Put paths that something else serves in `exclude`.',
  },
  'bundled-dev': {
    cause:
      "Vite's `experimental.bundledDev` cannot serve pages that are made on request, so it was turned off.",
    cure: 'Remove the setting.',
  },
  'bundler-warning': {
    cause:
      "Vite or a plugin warns of a page's script or style. The words are theirs, and the place is in your file.",
    cure: 'Mend what the message says of that place.',
  },
  'classic-script': {
    cause: 'An imported HTML file holds a script that is no module.',
    cure: 'Write `<script type="module">`.',
  },
  'components-too-deep': {
    cause: 'Components nest past the [limit](limits.md#sizes), mostly because one uses itself.',
    cure: 'End the recursion with an `:if`.',
  },
  'computed-specifier': {
    cause: 'An `import()` of HTML has a path that cannot be known at build time.',
    cure: 'Write a plain string, or a template string with a fixed folder and extension.',
  },
  'conditional-asset': {
    cause:
      "A component's top-level `<style>` or `<script>` has a condition or a loop, but is loaded once for all uses.",
    cure: 'Remove the condition, or put the tag in a `<template>` that has it.',
  },
  'content-cycle': {
    cause: "A page's `content()` needs that same content.",
    cure: 'Leave the page out of its own list, or call `content()` from a layout.',
  },
  'copied-stylesheet': {
    cause:
      'Vite cannot build a stylesheet that has `media` or `disabled`, or is in a `<noscript>` or `<template>`. It is published as it is, so its `url()` and `@import` may lead nowhere.',
    cure: 'Mend the CSS, or move it and the files that it names to the public folder.',
  },
  'declarations-not-written': {
    cause:
      'The types of an imported HTML file were not written, since a file of yours is in the way or the folder is read-only.',
    cure: 'Delete that file, or make the folder writable.',
  },
  'denied-file': {
    cause: 'An imported HTML file is one that the dev server may not serve.',
    cure: "Move it, or change Vite's `server.fs.deny`.",
  },
  'duplicate-component': {
    cause: 'Two files or folders give the same tag.',
    cure: 'Rename or remove one.',
  },
  'duplicate-data': {
    cause: 'Two data files give the same variable.',
    cure: 'Rename or remove one.',
  },
  'duplicate-page': {
    cause: 'Two sources give the same URL.',
    cure: 'Rename or remove one, or change its `permalink` or `aliases`.',
  },
  'ejs-failed': {
    cause: 'An EJS template has a syntax error, or threw one.',
    cure: 'Mend the line shown. Write `locals.name` for a variable that may be missing.',
  },
  'empty-sitemap': {
    cause:
      'Every page is excluded, disallowed, `noindex`, or has a canonical link to somewhere else.',
    cure: "Check the sitemap's `exclude`, your policies, and the layout's canonical link.",
  },
  'expression-too-long': {
    cause: 'One `{{ }}` is longer than the [limit](limits.md#sizes).',
    cure: 'Move the code to a `<script build>`, or the value to a data file.',
  },
  'file-too-large': {
    cause: 'A source file is larger than the [limit](limits.md#sizes).',
    cure: 'Split it, or move it to `public` to have it copied as it is.',
  },
  'foreign-tag': {
    cause: 'A template holds a `{% %}` tag of Liquid or Nunjucks, which stays as written.',
    cure: 'Write `:if`, `:for` or a component in its place, or put `:raw` on the element to keep it.',
  },
  'head-not-sorted': {
    cause:
      'A tag that belongs in the body ends the `<head>` early, or a `data-capo` has an unknown value.',
    cure: 'Move the tag to the body. `data-capo` takes `free` or `fixed`.',
  },
  'highlight-failed': {
    cause: 'Shiki threw an error on a block of code.',
    cure: "Check highlight's options `theme`, `languages` and `transformers`.",
  },
  'ignored-setting': {
    cause: 'A [stand-in for another tool](migrating.md) got a setting that has no effect here.',
    cure: 'Remove it. The section on that tool says what takes its place.',
  },
  'image-too-large': {
    cause: 'An image has more pixels than the [limit](limits.md#sizes).',
    cure: 'Scale it down, or add `data-original` to its `<img>`.',
  },
  'invalid-head': {
    cause:
      "capo's checks found a tag in the `<head>` that is missing, repeated, too late or of no use.",
    cure: "Do what the message says, or set capo's `validate: false`.",
  },
  'layout-cycle': {
    cause: 'Layouts name each other as their layout.',
    cure: 'Remove `layout` from the outermost one.',
  },
  'lazy-preload': {
    cause: 'An image is both preloaded and `loading="lazy"`.',
    cure: 'Preload it if it is on the first screen, and keep it lazy if not.',
  },
  'loop-over-text': {
    cause: 'A `:for` got a string, so it gives one letter at a time.',
    cure: 'Write a list, as in `tags: [birds]`.',
  },
  'lost-attribute': {
    cause:
      'The component does not name this attribute, and has no single root element to put it on.',
    cure: 'Mark the element that should take it with `#default`.',
  },
  'lost-content': {
    cause: 'A component got content for a slot that it does not have.',
    cure: 'Add the `<slot>`, or correct the name in `slot="…"`.',
  },
  'many-entries': {
    cause: 'The pages have so many different sets of scripts and styles that Vite slows down.',
    cure: 'Let pages share one script, and pass their values in `data-*` attributes.',
  },
  'misplaced-layout': {
    cause: '`<layout>` is not the first element of its file.',
    cure: 'Move it to the top.',
  },
  'missing-asset': {
    cause: 'A URL names no file, so it stays as written.',
    cure: 'Write the path from the file that holds the URL, in the same letter case.',
  },
  'missing-dark-image': {
    cause: 'An image has `class="has-dark"`, but no dark version was found.',
    cure: 'Add the file that the message names, or remove the class.',
  },
  'missing-engine': {
    cause: 'The file needs Pug or html-components, which is not there.',
    cure: 'Install the package that the message names.',
  },
  'missing-export': {
    cause: 'An import asks an HTML file for a name that it does not export.',
    cure: 'Correct the name. To import elements by their ids, set `exportIds: true`.',
  },
  'missing-index': {
    cause: "A folder's `README` or `_index` is not its page, so the folder's URL has none.",
    cure: "Set `virtualHtml: { indexNames: ['index', 'README', '_index'] }`, or `['index']` to keep it so.",
  },
  'missing-module': {
    cause: 'An import names an HTML file that does not exist.',
    cure: 'Correct the path. One from the importing file starts with `./` or `../`.',
  },
  'missing-page': {
    cause: 'The `pages` map names a file that does not exist.',
    cure: "Write the path from Vite's root.",
  },
  'missing-part': {
    cause: 'A graspr-build template includes a file that does not exist.',
    cure: "Write the path from the template's folder, without `.html`.",
  },
  'missing-peer': {
    cause: 'A feature that you turned on needs a package that is not installed with plainpages.',
    cure: 'Run the `npm install` that the message gives.',
  },
  'missing-script': {
    cause: 'The `src` of a script in a component or an imported HTML file names no file.',
    cure: 'Write the path from the file that holds the tag.',
  },
  'missing-site': {
    cause: "Absolute URLs were asked for, but the site's origin is unknown.",
    cure: "Set the option `site`, such as `'https://example.com'`.",
  },
  'mixed-versions': {
    cause: 'The `@plainpages` packages in the project have different versions.',
    cure: 'Install the same version of each.',
  },
  'module-too-early': {
    cause: 'A plugin asked for pages or data that need a module before Vite could run one.',
    cure: 'Ask in `buildStart` or a later hook.',
  },
  'more-warnings': {
    cause: 'There were more warnings than are shown.',
    cure: 'Mend those shown, and build again to see the rest.',
  },
  'nesting-too-deep': {
    cause: 'Elements, lists or quotations nest past the [limit](limits.md#sizes).',
    cure: 'Look for an element that is opened again and again, and never closed.',
  },
  'no-engine': {
    cause:
      'A file in the pages folder is in a language that has no engine, such as MDX or Nunjucks.',
    cure: 'Convert it, or [add an engine](pages.md#an-engine-of-your-own). If it is not meant as a page, list it in `ignore`.',
  },
  'no-filters': {
    cause: 'A `{{ }}` has a Liquid or Nunjucks filter, but holds JavaScript here.',
    cure: 'Write JavaScript, as in `{{ title.toUpperCase() }}`.',
  },
  'no-pages': {
    cause: 'The project has no page in `src/pages`, and no `index.html` in its root.',
    cure: 'Move the pages to `src/pages`, or name their folder in `virtualHtml: { pagesDir }`.',
  },
  'noindex-unseen': {
    cause:
      '`robots.txt` keeps crawlers out, so they never see the `noindex` of `indexable: false`.',
    cure: 'Allow crawling.',
  },
  'not-indexable': {
    cause: '`indexable` is false for this build, so search engines are told to leave it out.',
    cure: "Nothing, for a staging site. For production, check the option and Vite's `--mode`.",
  },
  'page-build-failed': {
    cause: 'Vite could not build a script, a style or an asset of a page.',
    cure: "Mend what Vite's own message, which is quoted, says of the place shown.",
  },
  'page-left-out': {
    cause: 'Two files stand for one page, and this one gives way.',
    cure: 'Rename or remove one.',
  },
  'page-too-large': {
    cause: 'A rendered page is larger than the [limit](limits.md#sizes).',
    cure: 'Look for a loop that does not end, or split the page.',
  },
  'printed-object': {
    cause: 'An object, a promise or a function was printed as text.',
    cure: 'Print one of its fields. `await` a promise in a `<script build>`, and call a function.',
  },
  'publishing-off': {
    cause:
      'A page has `draft`, `permalink` or `aliases`, which do nothing until they are turned on.',
    cure: 'Set `publishing: true`, or `publishing: false` if they are plain data.',
  },
  'pug-failed': {
    cause: 'A Pug template has a syntax error, or threw one.',
    cure: 'Mend the line shown.',
  },
  'relative-error-page': {
    cause: "Under a relative `base`, the 404 page's URLs are wrong for a miss in another folder.",
    cure: "Set `base` to the site's path, or give that page a `<base href>`.",
  },
  'render-failed': {
    cause: 'A `render` function, an engine or a Markdown parser threw an error, or gave no string.',
    cure: 'Mend the template, or the function that the message quotes.',
  },
  'repeated-export': {
    cause: 'Two scripts of an imported HTML file export one name.',
    cure: 'Rename or remove one export.',
  },
  'reserved-data': {
    cause: 'A data file is named `page` or `pages`, which are built in.',
    cure: 'Rename the file.',
  },
  'reserved-prop': {
    cause: 'A prop is named `props`, `slots`, `page` or `pages`, which are built in.',
    cure: 'Rename it, or read it as `props.page`.',
  },
  'robots-conflict': {
    cause:
      'A file of yours has the name of the `robots.txt` or the sitemap that is generated, so one of the two is not used.',
    cure: 'Delete your file, or the option that the message names.',
  },
  'robots-opened-path': {
    cause: 'A crawler with a group of its own ignores what `*` disallows.',
    cure: 'Repeat those paths in its `disallow`, or in its `allow` if that is meant.',
  },
  'robots-too-large': {
    cause: '`robots.txt` would be longer than crawlers read.',
    cure: 'Replace rules for single pages with one for their folder.',
  },
  'robots-under-base': {
    cause:
      'The site is under a sub-path, and crawlers read `robots.txt` only at the top of a domain.',
    cure: 'Copy its rules to that file, or set `robotsTxt: false`.',
  },
  'shadowed-component': {
    cause: 'A component has the name of an HTML element, so the tag stays that element.',
    cure: 'Rename the file, as in `site-header.html`, or write `<component is="header">`.',
  },
  'shared-build-changed': {
    cause: 'Another plugin removed the comments that mark where each page goes.',
    cure: "Set virtual-html's `shareBuilds: false`.",
  },
  'skipped-id': {
    cause: 'An element of an imported HTML file has an id that cannot be its export.',
    cure: 'Give it another id.',
  },
  'stray-else': {
    cause: 'An `:else` or `:else-if` has no `:if` right before it.',
    cure: 'Leave only white space and comments between the two elements.',
  },
  'svg-entities': {
    cause: "An SVG file's entities are too large, nest too deep, or stand for another file.",
    cure: 'Save the file without entities.',
  },
  'template-failed': {
    cause: 'An expression or a build script threw an error while the page was rendered.',
    cure: 'Mend the place shown. Write `post?.title` for a value that may be missing.',
  },
  'too-many-components': {
    cause: 'One page uses components more often than the [limit](limits.md#sizes).',
    cure: 'Look for a loop or a recursion that does not end, or split the page.',
  },
  'unbalanced-block': {
    cause: "A graspr-build block starts in a tag or in a component's content, and ends outside it.",
    cure: 'End it where it starts.',
  },
  'unclosed-element': {
    cause: "A component's tag, or an element with a condition or a loop, is never closed.",
    cure: 'Add its end tag, or end the start tag with `/>`.',
  },
  'undefined-env': {
    cause: 'A page has a `%VITE_NAME%` that is not defined.',
    cure: 'Define it in a `.env` file or in the environment.',
  },
  'unfilled-expression': {
    cause: 'Markdown holds `{{ }}`, but html-components, which fills it in, is not in use.',
    cure: 'Add that plugin, or use the preset.',
  },
  'unknown-component': {
    cause: 'A tag or an `is` names no component.',
    cure: 'Correct the name, or create the file in `src/components`.',
  },
  'unknown-grammar': {
    cause: 'A block of code names a language that highlight does not know.',
    cure: "Correct the name, or add a grammar or an alias in highlight's `languages`.",
  },
  'unknown-language': {
    cause: "A component's `<style>` or `<script>` has a `lang` that Vite cannot build.",
    cure: 'Use one that the message lists.',
  },
  'unknown-layout': {
    cause: 'There is no layout of that name.',
    cure: 'Correct the name, or create the file in `src/layouts`.',
  },
  'unknown-prop': {
    cause: "An attribute nearly matches one of the component's props.",
    cure: 'Correct its spelling.',
  },
  'unknown-variable': {
    cause: 'A `{{ }}` in a page names nothing, so it stays as written.',
    cure: "Correct the name, or write `{{ name ?? '' }}` if it may be missing. Put `:raw` around braces that are for the browser.",
  },
  'unmatched-preload': {
    cause: 'An option of preload-assets names a file or a chunk that the site does not have.',
    cure: 'Correct the path or the name.',
  },
  'unpublished-file': {
    cause: 'A link names a file that is not published, or whose path another file has taken.',
    cure: 'Move the file beside a page or to `public`, or rename it.',
  },
  'unread-data': {
    cause: 'A template reads a data file whose format is not supported.',
    cure: 'Save it in [a format that is](data.md#data-files).',
  },
  'unread-front-matter': {
    cause:
      'The block at the top of the file is in a form that is not read, so it is printed as text. With `publishing: true` this is an error if the page names `draft`, `permalink` or `aliases`.',
    cure: 'Write YAML between two lines of `---`.',
  },
  'unread-stylesheet': {
    cause: '`autoFonts` could not parse a stylesheet, so it preloads no font on that page.',
    cure: 'Mend the CSS at the line given.',
  },
  'unreadable-text': {
    cause: 'A source file is not text, or its encoding cannot be worked out.',
    cure: 'Save it as UTF-8.',
  },
  'unwrapped-plugin': {
    cause:
      "Another plugin's `transformIndexHtml` cannot be wrapped, so each page is built by itself, which is slow.",
    cure: 'List a copy of that plugin: `{ ...plugin }`.',
  },
} satisfies Record<string, { cause: string; cure: string }>;

export type Code = keyof typeof CATALOGUE;
