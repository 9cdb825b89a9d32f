import { packageBuild } from '../shared/tsup.ts';

export default packageBuild({
  index: 'src/index.ts',
  'ahead-thread': 'src/render/ahead/thread.ts',
});
