const SECTIONS = {
  Manual: /^(?:docs\/|CONTRIBUTING)/,
  Packages: /^packages\//,
  Examples: /^examples\//,
};

/** The README's tables give the order. A page that they leave out comes last in its section. */
export default async ({ pages }) => {
  const pathOf = (page) => page.file.replace('../../', '').replace(/^\.\.\//, 'docs/');
  const home = pages.find((page) => pathOf(page) === 'README.md');
  const listed = [...(await home.content()).matchAll(/<td><a href="([^"]*)"/g)].map(
    ([, url]) => url,
  );
  const placeOf = ({ url }) => (listed.includes(url) ? listed.indexOf(url) : listed.length);
  // A package or an example goes by the name of its folder.
  const titleOf = (page) => /^(?:packages|examples)\/([^/]+)/.exec(pathOf(page))?.[1] ?? page.title;

  return [
    { links: [{ title: 'Introduction', url: home.url }] },
    ...Object.entries(SECTIONS).map(([title, pattern]) => ({
      title,
      links: pages
        .filter((page) => pattern.test(pathOf(page)) && !page.data.unlisted)
        .toSorted((a, b) => placeOf(a) - placeOf(b))
        .map((page) => ({ title: titleOf(page), url: page.url })),
    })),
  ];
};
