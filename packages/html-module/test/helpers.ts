import { createProject, useBrowser } from '@plainpages/shared/testing';
import htmlModule from '../src/index.ts';

export const HTML = `with { type: 'html' }`;
export const MODES = ['dev', 'build'];

export const pageOf = (script = '/main.js') =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>`;

export const svg = (width) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;

/** A project whose page runs `main.js`. */
export const createApp = (files) => createProject({ 'index.html': pageOf(), ...files });

/** The message with which a build of these files fails. */
export const buildError = (files, options = {}, plugins = []) =>
  createApp(files)
    .build({ plugins: [htmlModule(options), plugins] })
    .then(
      () => 'The build passed.',
      (error) => error.message,
    );

export function useApp() {
  const browser = useBrowser();

  /** Serves a project in either mode, and resolves to what its page puts in `window.result`. */
  async function run(project, mode, config = { plugins: [htmlModule({ exportIds: true })] }) {
    if (mode === 'build') await project.build(config);
    const { origin } = await (mode === 'dev' ? project.dev(config) : project.preview(config));
    const page = await browser.open();
    const failure = new Promise((_, reject) => {
      page.on('pageerror', reject);
      page.on('response', (response) => {
        if (response.status() < 400) return;
        reject(new Error([`${response.status()} ${response.url()}`, ...project.logs].join('\n')));
      });
    });
    const result = async () => {
      await page.goto(origin + (config.base?.startsWith('/') ? config.base : '/'));
      await page.waitForFunction(() => window.result !== undefined);
      return page.evaluate(() => window.result);
    };
    return Promise.race([failure, result()]);
  }

  return { ...browser, run };
}
