import { packageBuild } from '../shared/tsup.ts';

export default packageBuild({
  index: 'src/index.ts',
  'markdown-thread': 'src/render/markdown/thread.ts',
});
