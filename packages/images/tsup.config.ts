import { packageBuild } from '../shared/tsup.ts';

export default packageBuild(['src/index.ts']);
