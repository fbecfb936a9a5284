// What the page says when it has no runner to say it. It hangs from the root element: `run` must find the body empty.

const CLASS = 'calque-load-error';

// biome-ignore lint/performance/useDomNodeTextContent: textContent would count the source of an inline script.
export const isPageBlank = (): boolean => !document.body?.innerText.trim() && !document.querySelector('canvas, img');
export const isFrench = (): boolean => (document.documentElement.lang || navigator.language).startsWith('fr');

/** Shows the first failure only: the later ones usually follow from it. */
export function showFailureNotice(heading: string, detail: string): HTMLElement | undefined {
  if (document.querySelector(`.${CLASS}`)) return undefined;
  const notice = document.createElement('div');
  notice.style.cssText =
    `position:fixed;z-index:10000;inset:${isPageBlank() ? '0' : 'auto 0 0'};padding:24px;overflow:auto;` +
    'background:#1c1014;color:#ffd9d4;font:16px/1.5 ui-monospace,monospace;white-space:pre-wrap;overflow-wrap:anywhere';
  notice.className = CLASS;
  notice.setAttribute('role', 'alert');
  notice.textContent = `${heading}\n\n${detail}`;
  return document.documentElement.appendChild(notice);
}
