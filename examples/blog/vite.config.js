import plainPages from '@plainpages/preset';

export default {
  plugins: [
    plainPages({
      site: 'https://example.com',
      publishing: true,
      highlight: true,
      // No image is wider than the column of text.
      images: { sizes: '(min-width: 45rem) 42rem, 100vw' },
      trailingSlash: { mode: 'always', fixLinks: true, checkLinks: 'error' },
    }),
  ],
};
