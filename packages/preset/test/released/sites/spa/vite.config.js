import capo from '@plainpages/vite-plugin-capo';
import preloadAssets from '@plainpages/vite-plugin-preload-assets';
import robotsTxt from '@plainpages/vite-plugin-robots-txt';
import react from '@vitejs/plugin-react';

export default {
  plugins: [
    react(),
    capo(),
    // Without these hints, the browser learns of the picture and the font only once React has run.
    preloadAssets({ imagesToPreload: ['/teapot.svg'], autoFonts: true }),
    robotsTxt({ indexable: ({ mode }) => mode !== 'staging', blockAiTraining: true }),
  ],
};
