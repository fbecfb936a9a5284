/** A project's name as the name of a file: "Forêt n° 2" gives `forêt-n-2`. */
export const fileStem = (name: string): string =>
  (
    name
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-') ?? 'game'
  ).replace(/^(con|prn|aux|nul|com\d|lpt\d)$/, '$&-game');
