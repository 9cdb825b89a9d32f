import { expect, test } from 'vitest';
import byDefault, { trailingSlash } from '@plainpages/vite-plugin-trailing-slash';

test('the factory is the default and a named export', () => {
  expect(byDefault).toBe(trailingSlash);
});

test.each([
  [
    { host: 'netlfy' },
    /"host" must be 'github-pages', .* or 'apache', not 'netlfy'\.\nDid you mean .netlify/,
  ],
  [{ mode: true }, /"mode" must be 'auto', 'always', 'never' or 'ignore'/],
  [
    { host: 'nginx', mode: 'never' },
    /"mode" cannot be 'never' on the host 'nginx'.*\nWrite 'auto' or 'always'\./,
  ],
  [{ host: 'netlify', mode: 'ignore' }, /Write 'auto' or 'always' or 'never'\./],
  [{ host: 'render', cleanUrls: true }, /"cleanUrls" needs the host 'netlify' or 'vercel'/],
  [{ checkLinks: true }, /"checkLinks" must be false, 'warn' or 'error'/],
  [{ fixlinks: true }, /"fixlinks" is unknown/],
])('%j fails at start-up', (options, message) => {
  expect(() => trailingSlash(options)).toThrow(message);
});
