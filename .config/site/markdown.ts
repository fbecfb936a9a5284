import type { MarkedExtension } from 'marked';

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Drops comments, and keeps other raw HTML as text. */
export const noRawHtml: MarkedExtension = {
  renderer: { html: ({ text }) => escapeHtml(text.replace(/<!--[\s\S]*?-->/g, '')) },
};
