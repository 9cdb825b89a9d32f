import { fileURLToPath } from 'node:url';
import { createProject } from '@plainpages/shared/testing';

/** Serves an example with its own config. The cache and the build go to a temporary folder. */
export async function serve(name, mode, more = {}) {
  const project = createProject();
  const root = fileURLToPath(new URL(`../${name}`, import.meta.url));
  const { default: own } = await import(`${root}/vite.config.js`);
  const config = {
    ...own,
    ...more,
    root,
    build: { outDir: `${project.root}/dist`, emptyOutDir: true },
  };
  if (mode === 'preview') await project.build(config);
  return { ...(await project[mode](config)), warnings: project.warnings };
}

/** A list that fills with a tab's script errors and failed requests. */
export function problemsOf(page) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
  return problems;
}
