// This repository's Markdown files, as they are, in the layout of the docs starter.
import plainPages from '@plainpages/preset';
import pagefind from '../../examples/docs/pagefind.js';

const starter = '../../examples/docs';

export default {
  publicDir: `${starter}/public`,
  plugins: [
    plainPages({
      data: {
        site: { name: 'plainpages', description: 'Plain HTML files become a site, with Vite.' },
      },
      layoutsDir: `${starter}/src/layouts`,
      htmlComponents: { componentsDir: `${starter}/src/components` },
      virtualHtml: {
        pagesDir: '../..',
        files: ['README.md', 'CONTRIBUTING.md', 'docs/**/*.md', '{packages,examples}/*/README.md'],
        indexNames: ['README'],
        pages: { 404: `${starter}/src/pages/404.md` },
        dataDir: 'data',
        // To publish, set this folder's URL on the Git host: https://HOST/OWNER/NAME/blob/main/docs/site/
        repository: process.env.DOCS_REPOSITORY ?? new URL('.', import.meta.url).href,
      },
      markdown: { templates: false },
      highlight: {
        languages: { ejs: 'html' },
        theme: { light: 'github-light-default', dark: 'github-dark-default' },
      },
      trailingSlash: { mode: 'always', fixLinks: true, checkLinks: 'error', checkFragments: true },
    }),
    pagefind(),
  ],
};
