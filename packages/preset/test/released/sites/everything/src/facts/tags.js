export default async ({ pages }) => [...new Set(pages.flatMap((page) => page.data.tags ?? []))].toSorted();
