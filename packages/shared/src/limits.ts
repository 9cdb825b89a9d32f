/** html-components and the engines each stop a page at this length, so that an endless loop ends. */
export const MAX_PAGE_LENGTH = 128 * 2 ** 20;

export const PAGE_TOO_LONG = `The page has grown past ${MAX_PAGE_LENGTH / 2 ** 20} MiB, which is the limit.`;
