import listPosts from './posts.js';

/** One item for each tag that a post has. `tags/[slug].html` makes a page of each. */
export default ({ pages }) => {
  const posts = listPosts({ pages });
  const slugs = new Set(posts.flatMap((post) => post.tags));
  return [...slugs]
    .toSorted()
    .map((slug) => ({ slug, posts: posts.filter((post) => post.tags.includes(slug)) }));
};
