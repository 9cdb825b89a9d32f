import { packageBuild } from '../shared/tsup.ts';

export default packageBuild({ index: 'src/index.ts', compat: 'src/compat.ts' });
