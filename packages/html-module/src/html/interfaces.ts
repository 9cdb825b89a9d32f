import type { IdentifiedElement } from './elements.ts';

/** Each word is the middle of an interface's name, and in lower case its element's name. */
const HTML_REGULAR = `Area Audio Base Body BR Button Canvas Data DataList Details Dialog Div Embed
  FieldSet Form Head HR Html IFrame Input Label Legend LI Link Map Menu Meta Meter Object OptGroup
  Option Output Picture Pre Progress Script Select Slot Source Span Style Table Template TextArea
  Time Title Track Video Font Frame FrameSet Marquee Param`;

const HTML_IRREGULAR = {
  Anchor: 'a',
  Directory: 'dir',
  DList: 'dl',
  Heading: 'h1 h2 h3 h4 h5 h6',
  Image: 'img',
  Mod: 'del ins',
  OList: 'ol',
  Paragraph: 'p',
  Pre: 'listing xmp',
  Quote: 'blockquote q',
  TableCaption: 'caption',
  TableCell: 'td th',
  TableCol: 'col colgroup',
  TableRow: 'tr',
  TableSection: 'tbody tfoot thead',
  UList: 'ul',
};

const SVG_REGULAR = `A Animate AnimateMotion AnimateTransform Circle ClipPath Defs Desc Ellipse
  FEBlend FEColorMatrix FEComponentTransfer FEComposite FEConvolveMatrix FEDiffuseLighting
  FEDisplacementMap FEDistantLight FEDropShadow FEFlood FEFuncA FEFuncB FEFuncG FEFuncR
  FEGaussianBlur FEImage FEMerge FEMergeNode FEMorphology FEOffset FEPointLight FESpecularLighting
  FESpotLight FETile FETurbulence Filter ForeignObject G Image Line LinearGradient Marker Mask
  Metadata MPath Path Pattern Polygon Polyline RadialGradient Rect Script Set Stop Style SVG Switch
  Symbol Text TextPath Title TSpan Use View`;

const byTagName = (words: string) =>
  words.split(/\s+/).map((word) => [word.toLowerCase(), word] as const);

const HTML: ReadonlyMap<string, string> = new Map([
  ...byTagName(HTML_REGULAR),
  ...Object.entries(HTML_IRREGULAR).flatMap(([word, tags]) =>
    tags.split(' ').map((tag) => [tag, word] as const),
  ),
]);
const SVG: ReadonlyMap<string, string> = new Map(byTagName(SVG_REGULAR));

/** The element's DOM interface. A custom element is not upgraded while it is in its module. */
export function interfaceOf({ tagName, namespace }: IdentifiedElement): string {
  if (namespace.endsWith('/MathML')) return 'MathMLElement';
  if (namespace.endsWith('/svg')) return `SVG${SVG.get(tagName.toLowerCase()) ?? ''}Element`;
  return `HTML${HTML.get(tagName) ?? ''}Element`;
}
