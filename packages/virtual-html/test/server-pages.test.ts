import { expect, test } from 'vitest';
import { pagesIn, site } from './support.ts';

test('a template keeps the inner extension of a file that a server runs', async () => {
  const project = site({
    'src/pages/order.php.ejs': '<?php echo <%= 1 + 1 %>; ?>',
    'src/pages/v1.2.ejs': '<p>Notes</p>',
  });
  expect(pagesIn(await project.build())).toEqual(['order.php', 'v1.2.html']);
  expect(await project.page('order.php')).toBe('<?php echo 2; ?>');
});
