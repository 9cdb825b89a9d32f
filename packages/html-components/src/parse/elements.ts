const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** HTML's and SVG's own elements, in lower case. None of them ever resolves to a component. */
export const STANDARD_ELEMENTS = words(
  `a abbr acronym address applet area article aside audio b base basefont bdi bdo bgsound big
  blockquote body br button canvas caption center cite code col colgroup data datalist dd del details
  dfn dialog dir div dl dt em embed fieldset figcaption figure font footer form frame frameset h1 h2
  h3 h4 h5 h6 head header hgroup hr html i iframe img input ins kbd keygen label legend li link
  listing main map mark marquee math menu meta meter nav nobr noembed noframes noscript object ol
  optgroup option output p param picture plaintext pre progress q rb rp rt rtc ruby s samp script
  search section select selectedcontent slot small source span strike strong style sub summary sup
  table tbody td template textarea tfoot th thead time title tr track tt u ul var video wbr xmp
  svg animate animatemotion animatetransform circle clippath defs desc ellipse feblend fecolormatrix
  fecomponenttransfer fecomposite feconvolvematrix fediffuselighting fedisplacementmap fedistantlight
  fedropshadow feflood fefunca fefuncb fefuncg fefuncr fegaussianblur feimage femerge femergenode
  femorphology feoffset fepointlight fespecularlighting fespotlight fetile feturbulence filter
  foreignobject g image line lineargradient marker mask metadata mpath path pattern polygon polyline
  radialgradient rect set stop switch symbol text textpath tspan use view`,
);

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
