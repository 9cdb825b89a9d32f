// What the HTML site says, whichever tool builds it. Every page has a layout, a menu loop, a
// hero image, twelve cards (props, a slot, a nested button) and prose; every fifth has a notice.

const WORDS =
  'river stone lantern harbour meadow copper window thistle orchard signal timber valley'.split(
    ' ',
  );
export const prose = (seed, length) =>
  Array.from({ length }, (_, i) => WORDS[(seed * 7 + i * i + (seed >> 3) * i) % WORDS.length]).join(
    ' ',
  );

export const MENU = WORDS.slice(0, 8).map((label, i) => ({ label, href: `/s${i}/p${i}/` }));
export const CSS = {
  site: 'body{margin:0;font:1rem/1.5 system-ui}',
  menu: '.menu{display:flex;gap:1rem}',
  card: '.card{border:1px solid #ccc;padding:1rem}',
  button: '.button{color:#06c}',
  notice: '.notice{background:#ffd}',
};
export const SCRIPT = "document.documentElement.dataset.ready = 'yes';\n";

/** Too large for Vite to inline. */
export const image = (label = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><desc>${label}${prose(1, 900)}</desc></svg>`;

export function* pages(count) {
  for (let n = 0; n < count; n++) {
    yield {
      route: n === 0 ? 'index' : `s${n % 50}/p${n}/index`,
      title: `Page ${n}`,
      notice: n % 5 === 0 ? prose(n, 12) : undefined,
      cards: Array.from({ length: 12 }, (_, c) => ({
        title: `Card ${n}.${c}`,
        href: `/s${c}/p${c}/`,
        text: prose(n + c, 30),
      })),
      text: Array.from({ length: 6 }, (_, p) => `<p>${prose(n + p, 60)}</p>`).join('\n'),
    };
  }
}

export const button = (href) => `<a class="button" href="${href}">More</a>`;
export const card = (title, inner, more) =>
  `<article class="card"><h2>${title}</h2>${inner}${more}</article>`;
export const notice = (inner) => `<aside class="notice">${inner}</aside>`;
export const menu = (links) => `<nav class="menu">${links}</nav>`;

export const shell = ({ title, nav, main }) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="stylesheet" href="/src/site.css">
<script type="module" src="/src/main.js"></script>
</head>
<body>
${nav}
<img src="/src/hero.svg" alt="" width="900" height="300">
<main>${main}</main>
</body>
</html>
`;

export const body = (page, useCard, useNotice) =>
  [
    `<h1>${page.title}</h1>`,
    page.notice ? useNotice(page.notice) : '',
    ...page.cards.map(useCard),
    page.text,
  ].join('\n');

export const finished = (page) =>
  shell({
    title: page.title,
    nav: menu(MENU.map((m) => `<a href="${m.href}">${m.label}</a>`).join('')),
    main: body(page, (c) => card(c.title, `<p>${c.text}</p>`, button(c.href)), notice),
  });
