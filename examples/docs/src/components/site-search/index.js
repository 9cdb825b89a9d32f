const dialog = document.querySelector('#siteSearch');
const [input, close, status, list, row] = ['input', 'button', 'p', 'ul', 'template'].map((tag) =>
  dialog.querySelector(tag),
);
const home = document.querySelector('[rel=home]').href;
const SHOWN = 10;

function open() {
  dialog.showModal();
  input.select();
}

/** A link to the part of a page that has the most matches. */
function rowOf({ meta, sub_results: parts }) {
  const [best] = parts.toSorted((a, b) => b.locations.length - a.locations.length);
  const item = row.content.cloneNode(true);
  item.querySelector('a').href = best.url;
  item.querySelector('strong').textContent = [...new Set([meta.title, best.title])].join(' › ');
  // Pagefind escapes the text, and adds only <mark>.
  item.querySelector('span').innerHTML = best.excerpt;
  return item;
}

async function search(query) {
  if (!query.trim()) return { message: '' };
  // Only the dev server sets this.
  if (import.meta.hot)
    return {
      message: 'Search reads the built site. Try it with: npm run build && npm run preview',
    };
  const pagefind = await import(/* @vite-ignore */ new URL('pagefind/pagefind.js', home).href);
  await pagefind.options({ excerptLength: 16 });
  const { results } = await pagefind.search(query);
  const pages = await Promise.all(results.slice(0, SHOWN).map((result) => result.data()));
  const count = results.length === 1 ? '1 page' : `${results.length || 'No'} pages`;
  return { message: `${count} found`, rows: pages.map(rowOf) };
}

input.addEventListener('input', async () => {
  const query = input.value;
  const { message, rows = [] } = await search(query).catch(() => ({
    message: 'Search did not load. Reload the page to try again.',
  }));
  if (query !== input.value) return;
  status.textContent = message;
  list.replaceChildren(...rows);
});

dialog.addEventListener('keydown', (event) => {
  if (event.isComposing) return;
  const stops = [input, ...list.querySelectorAll('a')];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
  else if (event.key === 'Enter' && event.target === input) stops[1]?.click();
  // A search field would use the first Escape to empty itself.
  else if (event.key === 'Escape') dialog.close();
  else return;
  event.preventDefault();
});

document.addEventListener('keydown', (event) => {
  const isSlash = event.key === '/' && !event.target.matches(':read-write');
  if (!isSlash && !(event.key === 'k' && (event.ctrlKey || event.metaKey))) return;
  event.preventDefault();
  open();
});
document.querySelector('#openSearch').addEventListener('click', open);
close.addEventListener('click', () => dialog.close());
// A result on this same page loads no new one.
list.addEventListener('click', () => dialog.close());
