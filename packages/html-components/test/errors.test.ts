import { expect, test } from 'vitest';
import htmlComponents, { folder } from '@plainpages/vite-plugin-html-components';
import { render } from './helpers.ts';

test.each([
  ['<p>\n{{ a b }}', /x-a\.html:2:6: This expression is not valid JavaScript/],
  ['<p :if="a ==">', /x-a\.html:1:\d+: The value of :if is not valid/],
  ['<p :for="(1) in a">', /x-a\.html:1:10: The value of :for is not valid/],
  ['<p :for="a in 5"></p>', /1:10: :for needs a list or an object, but this is a number/],
  ['<p :if="a"></p>text<p :else>', /1:23: :else has no :if/],
  ['<p :attrs="{ \'a b\': 1 }">', /1:4: "a b" cannot be the name of an attribute/],
  ['<p {{ a }}>', /1:4: An expression cannot stand in place of an attribute[^]*:attrs/],
  ['<div><x-b></div>', /1:6: <x-b> is never closed/],
  ['<component is="x-c" />', /1:1: There is no component "x-c"/],
  ['<p title="a {{ a.b }}">', /1:13: Cannot read properties of undefined/],
  ['<script build>\nconst a = ;</script>', /2:11: The build script is not valid/],
  ['<script build>\nimport "node:fs";\n  throw new Error("No")</script>', /x-a\.html:3:9: No\./],
  ['<script build>\nimport a from "./none.js";</script>', /x-a\.html:2:1: .*none\.js/],
  [
    '<script build>\nimport { nope } from "node:fs";</script>',
    /2:1: "node:fs" has no export named "nope"/,
  ],
  ['<style :if="a"></style>', /1:8: A component's <style> is loaded once/],
  ['<style lang="lisp"></style>', /"lisp" is no language/],
  ['<script src="./none.js"></script>', /There is no file "\.\/none\.js"/],
])('%j names its place and its user', async (component, error) => {
  const { message } = await render('\n<x-a />', { 'x-a': component, 'x-b': '' }).catch(
    (thrown) => thrown,
  );
  expect(message).toMatch(error);
  expect(message).toMatch(/\^\n(?:.*\n)?used by index\.html:2/);
});

test('a component that cannot be had is an error', async () => {
  await expect(render('', { 'x-a': '', 'x/a.html': '' })).rejects.toThrow(
    /x-a\.html: This file and .*x\/a\.html are both <x-a>/,
  );
  await expect(render('<x-a />', {}, { components: { 'x-a': 'no.html' } })).rejects.toThrow(
    /index\.html:1:1: The file of <x-a>, no\.html, does not exist/,
  );
  await expect(render('<x-a />', {}, { components: { 'x-a': async () => 1 } })).rejects.toThrow(
    /index\.html:1:1: The function for <x-a> failed/,
  );
  await expect(render('<x-a />', { 'x-a': Uint8Array.of(0xe9) })).rejects.toThrow(
    /x-a\.html: The file is not valid UTF-8[^]*used by/,
  );
});

test('a bad option fails by name', () => {
  expect(() => htmlComponents({ componentDir: 'a' })).toThrow(
    /"componentDir" is unknown[^]*componentsDir/,
  );
  expect(() => htmlComponents({ components: { a: 1 } })).toThrow('"components.a" must be a path');
  expect(() => folder('a', { importMetaUrl: '/a' })).toThrow(
    '"importMetaUrl" must be import.meta.url',
  );
});

test('a cycle is shown', async () => {
  await expect(render('<x-a />', { 'x-a': '<x-b />', 'x-b': '<x-a />' })).rejects.toThrow(
    /more than 100 deep[^]*cycle: x-a > x-b > x-a/,
  );
  const files = { 'src/layouts/a.html': '<layout name="a" /><slot />' };
  await expect(render('<layout name="a" />', {}, { files })).rejects.toThrow(
    'cycle: a.html > a.html',
  );
});

test('nesting up to the limits overflows no stack, and past them is an error', async () => {
  const nest = (depth, inside) => '<i :if="true">'.repeat(depth) + inside + '</i>'.repeat(depth);
  const deep = { 'x-a': nest(1999, '<x-a :if="n > 1" n="{{ n - 1 }}" />') };
  expect(await render('<x-a n="100" />', deep)).toHaveLength(100 * 1999 * '<i></i>'.length);
  await expect(render('<x-a n="101" />', deep)).rejects.toThrow('more than 100 deep');
  expect(
    await render(`${'<x-b>'.repeat(2000)}x${'</x-b>'.repeat(2000)}`, { 'x-b': '<slot />' }),
  ).toBe('x');
  await expect(render(nest(2001, ''))).rejects.toThrow('more than 2,000 deep');
});

test('a page that grows without end is refused', async () => {
  const doubled = `${'<x-a>'.repeat(40)}text${'</x-a>'.repeat(40)}`;
  await expect(render(doubled, { 'x-a': '<slot /><slot />' })).rejects.toThrow(
    /128 MiB[^]*used by index\.html/,
  );
  const many = `<template :for="i in Array(1e9)">${'<x-a />'.repeat(100)}</template>`;
  await expect(render('<x-b />', { 'x-a': '', 'x-b': many })).rejects.toThrow(
    /5,000,000 times[^]*used by index\.html/,
  );
});
