import { scan } from './scan.ts';

/** Whether `html` starts as a whole document does: with a doctype, `<html>` or `<head>`. */
export function isDocument(html: string): boolean {
  for (const token of scan(html)) {
    if (token.type === 'doctype') return true;
    if (token.type === 'start') return token.name === 'html' || token.name === 'head';
  }
  return false;
}
