import plainPages from '@plainpages/preset';

export default {
  plugins: [
    plainPages({
      site: 'https://example.com',
      publishing: true,
      trailingSlash: { mode: 'always', fixLinks: true, checkLinks: 'error' },
    }),
  ],
};
