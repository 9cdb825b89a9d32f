import { packageBuild } from '../shared/tsup.ts';

export default packageBuild(
  {
    index: 'src/index.ts',
    'ahead-thread': 'src/render/ahead/thread.ts',
    'write-thread': 'src/output/writer/thread.ts',
  },
  // A chunk in common would make the thread load Vite.
  { splitting: false },
);
