import plainPages from '@plainpages/preset';
import tailwindcss from '@tailwindcss/vite';

export default {
  plugins: [plainPages({ trailingSlash: { mode: 'always', checkLinks: 'error' } }), tailwindcss()],
};
