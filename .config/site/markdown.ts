import { Marked } from 'marked';

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** GitHub's Markdown, except that comments are dropped and other raw HTML stays text. */
export const markdown = new Marked({
  renderer: { html: ({ text }) => escapeHtml(text.replace(/<!--[\s\S]*?-->/g, '')) },
});
