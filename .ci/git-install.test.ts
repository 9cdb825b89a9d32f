import { test } from 'vitest';
import { cloneInto, useFolders } from './outside.ts';
import { expectToWork, install, PRESET_EXTRAS, projectFor } from './sites.ts';

const newFolder = useFolders();

test('the preset installs from Git and builds a site', async () => {
  const name = '@plainpages/preset';
  const repository = await cloneInto(newFolder());
  const folder = newFolder({ ...projectFor(name), ...PRESET_EXTRAS });
  await install(folder, `${name}@git+file://${repository}`);
  await expectToWork(folder, name);
});
