/** A whole page, with no white space of its own. */
export const document = (body = '', head = ''): string =>
  `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;
