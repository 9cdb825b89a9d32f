import plainPages from '@plainpages/preset';

export default {
  plugins: [
    plainPages({
      layoutsDir: 'src/frames',
      virtualHtml: { dataDir: 'src/facts', only: ['src/pages/docs/**'] },
      trailingSlash: false,
      htmlModule: false,
      capo: false,
      preloadAssets: false,
      robotsTxt: false,
    }),
  ],
};
