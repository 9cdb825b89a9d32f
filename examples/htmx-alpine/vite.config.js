import plainPages from '@plainpages/preset';
import tailwindcss from '@tailwindcss/vite';

export default {
  plugins: [
    plainPages({ publishing: true, trailingSlash: { mode: 'always', checkLinks: 'error' } }),
    tailwindcss(),
  ],
};
