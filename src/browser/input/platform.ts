// Systems differ in the events that they report, and only the browser's name tells of that.

export const isMac = (): boolean => /Mac/.test(navigator.userAgent);
export const isLinux = (): boolean => /X11/.test(navigator.userAgent);
export const isChromium = (): boolean => /Chrome\//.test(navigator.userAgent);
export const isWebKit = (): boolean => !isChromium() && !isFirefox();
export const isFirefox = (): boolean => /Firefox\//.test(navigator.userAgent);
