import { htmlModules } from '@plainpages/compat';
import { createProject, useBrowser } from '@plainpages/shared/testing';
import { expect } from 'vitest';

const { browserTest, open } = useBrowser();

browserTest.each([
  {
    options: undefined,
    main: `import card from './card.html' with { type: 'html' };
      document.body.append(card instanceof Document, card.body.firstElementChild);`,
    text: 'trueHiGo',
  },
  {
    options: { exportIds: true },
    main: `import card, { box, 'go-button' as go } from './card.html' with { type: 'html' };
      document.body.append(card.contains(box), go);`,
    text: 'trueGo',
  },
])('imports work in dev and in the build, given $options', async ({ options, main, text }) => {
  const project = createProject({
    'index.html': '<!doctype html><script type="module" src="/main.js"></script>',
    'card.html': '<div id="box"><b>Hi</b><button id="go-button">Go</button></div>',
    'main.js': main,
  });
  const config = () => ({ plugins: [htmlModules(options)] });
  await project.build(config());
  for (const { origin } of [await project.dev(config()), await project.preview(config())]) {
    const page = await open(origin);
    await expect.poll(() => page.textContent('body')).toBe(text);
  }
});
