/** Every post, the newest first. Any other form of date means different days to different readers. */
export default ({ pages }) => {
  const posts = pages.filter((page) => page.data.layout === 'post');
  for (const { file, data } of posts)
    if (!data.date || new Date(data.date).toJSON()?.slice(0, 10) !== data.date)
      throw new Error(`${file} needs a date such as 2026-01-31, and has ${data.date ?? 'none'}.`);
  return posts.toSorted((a, b) => b.data.date.localeCompare(a.data.date));
};
