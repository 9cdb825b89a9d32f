/** Every tag in use. `tags/[slug].html` makes a page of each. */
export default ({ pages }) => [...new Set(pages.flatMap(({ data }) => data.tags ?? []))].toSorted();
