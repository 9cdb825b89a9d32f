const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** Elements that may stand in a head, and that no stylesheet shows. */
export const METADATA_ELEMENTS = words('base link meta noscript script style template title');

export const CLOSES_PARAGRAPH = words(
  `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p plaintext pre search
  section summary table ul xmp`,
);

/** A start tag ends the outermost open element of `closes` that lies inside all of `within`. */
export interface ImpliedEnd {
  closes: ReadonlySet<string>;
  within: ReadonlySet<string>;
}

const rule = (closes: string, within: string): ImpliedEnd => ({
  closes: words(closes),
  within: words(`${within} template`),
});

export const PARAGRAPH_END = rule('p', 'button caption foreignobject object table td th');

const IMPLIED = {
  li: rule('li', 'ul ol menu table'),
  'dt dd': rule('dt dd', 'dl table'),
  option: rule('option', 'select datalist optgroup'),
  optgroup: rule('option optgroup', 'select'),
  'rt rp': rule('rt rp', 'ruby'),
  'td th': rule('td th caption colgroup', 'tr table'),
  tr: rule('tr td th caption colgroup', 'thead tbody tfoot table'),
  'thead tbody tfoot colgroup': rule('thead tbody tfoot tr td th caption colgroup', 'table'),
  body: rule('head', 'html'),
};

/** The optional end tags, by the start tag that implies them. */
export const IMPLIED_ENDS: ReadonlyMap<string, ImpliedEnd> = new Map(
  Object.entries(IMPLIED).flatMap(([names, end]) => names.split(' ').map((name) => [name, end])),
);
