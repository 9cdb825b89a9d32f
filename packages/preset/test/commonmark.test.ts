import { tests } from 'commonmark-spec';
import { expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';
import { bodyDom } from './dom.ts';

/**
 * The examples that come out otherwise, with what their page then holds. Each shows a URL or an
 * address that CommonMark leaves as text, and of which GitHub's Markdown makes a link.
 */
const EXCEPTIONS = {
  // A space keeps `<…>` from being an autolink, and so the URL in it is bare.
  602: '&lt;<a href="https://foo.bar/baz">',
  608: '&lt; <a href="https://foo.bar">',
  // A backslash does the same to an address.
  606: '&lt;<a href="mailto:foo+@bar.example.com">',
  // These have no brackets at all.
  611: '<a href="https://example.com">',
  612: '<a href="mailto:foo@bar.example.com">',
};

const withTabs = (text) => text.replaceAll('→', '\t');
/** Heading ids are added on purpose, and have their own tests. */
const withoutIds = (html) => html.replace(/(?<=<h\d) id="[^"]*"/g, '');

test("CommonMark's examples pass through the whole preset", { timeout: 60_000 }, async () => {
  const project = createProject({
    // With no end tags, an example that leaves a comment or a tag open swallows nothing.
    'src/layouts/base.html': '<!doctype html><title>Example</title><body><slot></slot>',
    ...Object.fromEntries(
      // Front matter comes first, so that an example's own `---` is not taken for it.
      tests.map(({ number, markdown }) => [
        `src/pages/${number}.md`,
        `---\nexample: ${number}\n---\n${withTabs(markdown)}`,
      ]),
    ),
  });
  // Some examples hold a `<style>` that is not CSS, which the minifier refuses.
  const output = await project.build({ plugins: [plainPages()], build: { cssMinify: false } });
  expect(tests).toHaveLength(652);
  for (const { number, html } of tests) {
    const built = bodyDom(withoutIds(output[`${number}.html`]));
    const expected = bodyDom(`<!doctype html><body>${withTabs(html).trim()}`);
    if (number in EXCEPTIONS) {
      expect.soft(built, `example ${number}`).not.toBe(expected);
      expect.soft(built, `example ${number}`).toContain(EXCEPTIONS[number]);
    } else {
      expect.soft(built, `example ${number}`).toBe(expected);
    }
  }
});
