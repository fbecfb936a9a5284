// What a visitor does on the site's pages.

export const press = (page, name) => page.getByRole('button', { name }).click();

/** Goes to another address with no reload, and waits until the page that was open is gone. */
export async function goTo(page, hash) {
  await page.waitForSelector('main');
  await page.evaluate((next) => {
    if (location.hash === next) return;
    location.hash = next;
    return new Promise((resolve) => addEventListener('hashchange', () => resolve(), { once: true }));
  }, hash);
}

export const editorOf = (page) => page.locator('.cm-content');

export async function codeIn(page) {
  await editorOf(page).waitFor();
  return (await page.locator('.cm-line').allTextContents()).join('\n');
}

/** Scripts that make a page's storage refuse. Full storage accepts again after `makeRoom()`. */
export const STORAGE = {
  full: `{
    const { setItem } = Storage.prototype;
    const { put } = IDBObjectStore.prototype;
    Storage.prototype.setItem = IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError'); };
    window.makeRoom = () => {
      Storage.prototype.setItem = setItem;
      IDBObjectStore.prototype.put = put;
    };
  }`,
  blocked: `for (const name of ['localStorage', 'indexedDB']) {
    Object.defineProperty(window, name, { get() { throw new DOMException('', 'SecurityError'); } });
  }`,
};
