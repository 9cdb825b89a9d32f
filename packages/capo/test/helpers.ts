export const page = (head: string | string[], body = '') =>
  `<!doctype html>\n<html>\n<head>${[head]
    .flat()
    .map((line) => `\n  ${line}`)
    .join('')}\n</head>\n<body>${body}</body>\n</html>\n`;

/** The lines of a head, without their indentation. */
export const headLines = (html: string) =>
  /<head>([^]*)<\/head>/
    .exec(html)![1]!
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

export const CHARSET = '<meta charset="utf-8">';
export const VIEWPORT = '<meta name="viewport" content="width=device-width, initial-scale=1">';
export const TITLE = '<title>Home</title>';
export const GOOD = [CHARSET, VIEWPORT, TITLE];
