import htmlModule from '@plainpages/vite-plugin-html-module';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [htmlModule({ exportIds: true })],
});
