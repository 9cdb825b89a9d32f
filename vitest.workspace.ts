import { readdirSync } from 'node:fs';
import type { TestProjectInlineConfiguration } from 'vitest/config';

/** One project per package, and one for the examples: `vitest --project capo`. */
const projects: TestProjectInlineConfiguration[] = [
  ...readdirSync(new URL('packages', import.meta.url)).map((name) => ({
    extends: true as const,
    test: { name, include: [`packages/${name}/test/**/*.test.ts`] },
  })),
  { extends: true, test: { name: 'examples', include: ['examples/test/**/*.test.ts'] } },
];

export default projects;
