/** A bar chart in SVG. Each group is a heading and its `[label, seconds]` pairs, ours first. */
export function barChart(title, groups) {
  const longest = Math.max(...groups.flatMap(([, bars]) => bars.map(([, seconds]) => seconds)));
  let y = 24;
  const rows = groups.flatMap(([heading, bars]) => [
    `<text x="16" y="${(y += 36) - 2}" font-weight="600">${heading}</text>`,
    ...bars.map(([label, seconds], index) => {
      const top = (y += index === 0 ? 8 : 26);
      const width = Math.round((seconds / longest) * 420);
      if (index === bars.length - 1) y += 12;
      return `<text x="112" y="${top + 15}" text-anchor="end">${label}</text>
<rect x="120" y="${top}" width="${width}" height="20" rx="3" fill="${index === 0 ? '#0b6b72' : '#b4c0c4'}"/>
<text x="${128 + width}" y="${top + 15}">${seconds.toFixed(1)} s</text>`;
    }),
  ]);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 620 ${y + 24}" width="620" font-family="system-ui, sans-serif" font-size="14" fill="#1b2d36" role="img">
<title>${title}</title>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
<text x="16" y="28" font-size="16" font-weight="600">${title}</text>
${rows.join('\n')}
</svg>
`;
}
