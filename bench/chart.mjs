/** A bar chart in SVG of `[label, seconds]` pairs. The bar labelled `highlight` stands out. */
export function barChart(title, bars, highlight) {
  const longest = Math.max(...bars.map(([, seconds]) => seconds));
  const rows = bars.map(([label, seconds], index) => {
    const y = 48 + index * 32;
    const width = Math.round((seconds / longest) * 420);
    return `<text x="112" y="${y + 16}" text-anchor="end">${label}</text>
<rect x="120" y="${y}" width="${width}" height="22" rx="3" fill="${label === highlight ? '#0b6b72' : '#b4c0c4'}"/>
<text x="${128 + width}" y="${y + 16}">${seconds.toFixed(1)} s</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 620 ${58 + bars.length * 32}" width="620" font-family="system-ui, sans-serif" font-size="14" fill="#1b2d36" role="img">
<title>${title}</title>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
<text x="16" y="28" font-weight="600">${title}</text>
${rows.join('\n')}
</svg>
`;
}
