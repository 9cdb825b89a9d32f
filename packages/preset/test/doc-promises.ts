// What the docs say that their samples give. Each key is a piece of the sample that it is about.

/** Patterns for the files that a config builds, by their paths less any hash. */
export const BUILDS = {
  'publishing: true': {
    'latest.html': /<article><p>Twice a month/,
    'feed.json': /"content_html":"<p>Twice a month/,
    'neaps/index.html': /hardly moves/,
    'blog/neap-tides/index.html': /url=\/neaps\//,
    'blog/index.html': /<a href="\/neaps\/">Neap tides/,
  },
  "repository: 'https:": {
    'index.html':
      /href="\/docs\/use\.html"[^]*href="https:\/\/github\.com\/me\/tool\/blob\/main\/main\.ts#L10"/,
  },
  'plugins: [plainPages()]': {
    'index.html': /<h2[^>]*>Hello, Vite<\/h2>Built once[^]*<h2[^>]*>Hello, HTML<\/h2>Built once/,
  },
  "plainPages({ site: 'https://example.com' })": {
    'sitemap.xml': /<loc>https:\/\/example\.com\/<\/loc>/,
  },
  "host: 'netlify'": { 'sitemap.xml': /<loc>https:\/\/example\.com\/<\/loc>/ },
  "base: '/repo/'": { 'index.html': /<a href="\/repo\/">/ },
  "mode === 'production'": { 'index.html': /^(?![^]*noindex)/, 'robots.txt': /^Sitemap: /m },
  'plugins: [virtualHtml()]': { 'about.html': /<h1 id="about">About<\/h1>/ },
  "engines: { '.txt': text }": {
    'plain.html': /<title>Plain<\/title><pre>Just text<\/pre>/,
    'tags/tide.html': /<h1>/,
  },
  "phone: '555 0100'": { 'hours.html': /The chandlery opens at nine\. Call 555 0100\./ },
  'smartPunctuation: true': {
    'notes.html':
      /<title>Field notes<[^]*<a href="#birds">Birds<[^]*markdown-alert-tip[^]*“early”[^]*by the editor[^]*<em>Markdown<\/em>/,
  },
  "login: 'src/login/login.html'": {
    'login.html': /Log in/,
    'team/index.html': /a,b/,
    'app.html': /<title>App<\/title>[^]*<div id="app"><\/div>/,
    'ping.html': /^<p>pong<\/p>$/,
  },
  'plugins: [htmlComponents()]': {
    'index.html': /<article class="card"[^>]*>\s*<h2[^>]*>Card<\/h2>\s*Nothing yet/,
  },
  "folder('./icons'": {
    'index.html': /<footer>Footer<\/footer><hr class="rule"><time>\d{4}-.*<\/time><svg id="close"/,
  },
  'plugins: [capo()]': { 'index.html': /<meta charset="utf-8">\s*<title>/ },
  'plugins: [highlight()]': { 'index.html': /<span style="color:light-dark\([^"]+">let</ },
  'plugins: [images()]': {
    'index.html': /srcset="\S+ 480w, \S+ 960w, \S+\.webp 1200w" sizes="auto, 100vw" width="1200"/,
  },
  'exportIds: true': { 'assets/index.js': /Hello<\/h1>/ },
  'autoFonts: true': { 'index.html': /<link rel="preload"[^>]* href="\/text\.woff2"/ },
  'preloadGoogleFonts: true': {
    'index.html': /^(?![^]*comments\.)[^]*rel="preconnect" href="https:\/\/fonts\.gstatic\.com"/,
  },
  "disallow: ['/admin']": {
    'robots.txt': /^Disallow: \/admin$[^]*^Sitemap: https:\/\/example\.com\/sitemap\.xml$/m,
    'sitemap.xml': /<loc>https:\/\/example\.com\/<\/loc>/,
  },
  "outDir: resolve('htdocs')": {
    '_demo/a.html': /<p>Part/,
    'kept.png': /^$/,
    'index.html': /Since 1921 at \/$/,
    'assets/index.js': /^\/\*! My site/,
  },
};

/** Patterns for the warnings of a config's build. */
export const WARNINGS = {
  "checkLinks: 'warn'": /"\/docs" redirects\. Write "\/docs\/"/,
};

/** Patterns for what a config's dev server answers, by URL. */
export const SERVES = {
  'virtualEntries(': { '/main.js': /console\.log\("main"\)|\/src\/main\.js/ },
};

/** Patterns for what a template renders. */
export const RENDERS = {
  ':for="tag in tags"': /<a href="\/tags\/tide\/"[^>]*>tide<\/a>/,
  '<b slot="footer">':
    /class="card wide"[^]*>Hi<[^]*Body[^]*"\/tags\/vite\/"[^]*"\/tags\/html\/"[^]*<footer.*Footer/,
  ':else-if=': /^\s*<p>One post\.<\/p>\s*<li>1\. Post<\/li>\s*<dt>a<\/dt><dd>1<\/dd>\s*$/,
  '<script build>': /^\s*<time datetime="2026-01-01">on 2026-01-01<\/time>\s*$/,
};
