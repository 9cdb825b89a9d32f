// The plugins by their own packages, with the options that the other config rules out.
import capo from '@plainpages/vite-plugin-capo';
import htmlComponents from '@plainpages/vite-plugin-html-components';
import robotsTxt from '@plainpages/vite-plugin-robots-txt';
import trailingSlash from '@plainpages/vite-plugin-trailing-slash';
import virtualHtml from '@plainpages/vite-plugin-virtual-html';

export default {
  base: './',
  plugins: [
    capo({ mode: 'strict' }),
    robotsTxt({
      policyBuilder: async ({ mode }) => [{ userAgent: '*', disallow: `/${mode}` }],
      indexable: () => false,
      filename: 'crawlers.txt',
      outputDir: 'static',
    }),
    htmlComponents({ splitAssets: false, strict: true }),
    virtualHtml({
      pages: true,
      extraGlobPattern: ['!src/**', '!partials/**', '!own.html'],
      indexPage: 'alone/home',
      format: 'file',
      render: async (text) => text.replace('WHO', 'render'),
      shareBuilds: false,
    }),
    trailingSlash({ mode: 'never', fixLinks: true, checkLinks: 'warn' }),
  ],
};
