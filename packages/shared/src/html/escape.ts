const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\r': '&#13;',
};

/**
 * Makes text safe in HTML or XML, between tags and in a quoted attribute.
 * A carriage return is escaped too, since parsers turn a literal one into a line feed.
 */
export function escapeHtml(text: string): string {
  return /[&<>"'\r]/.test(text) ? text.replace(/[&<>"'\r]/g, (char) => ENTITIES[char]!) : text;
}
