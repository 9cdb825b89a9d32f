import plainPages from '@plainpages/preset';
import pagefind from './pagefind.js';

export default {
  plugins: [
    plainPages({
      site: 'https://example.com',
      publishing: true,
      highlight: { theme: { light: 'github-light-default', dark: 'github-dark-default' } },
      trailingSlash: { mode: 'always', fixLinks: true, checkLinks: 'error', checkFragments: true },
    }),
    pagefind(),
  ],
};
