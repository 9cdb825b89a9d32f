/** The day as it was typed. Any other form means different days to different readers. */
function dayOf({ data: { date }, file }) {
  const [day] = /^\d{4}-\d\d-\d\d(?=$|[T ])/.exec(date) ?? [];
  if (day && new Date(day).toJSON()?.startsWith(day)) return day;
  throw new Error(`${file} needs a date such as 2026-01-31, and has ${date ?? 'none'}.`);
}

/** Every post, the newest first. */
export default ({ pages }) =>
  pages
    .filter((page) => page.data.layout === 'post')
    .map((page) => ({
      ...page,
      day: dayOf(page),
      image: page.asset(page.data.image),
      tags: [page.data.tags ?? []].flat(),
    }))
    .toSorted((a, b) => b.data.date.localeCompare(a.data.date));
