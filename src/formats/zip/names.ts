/** The bytes 128 to 255 of code page 850, in which Windows writes a zip's names in western Europe. */
const DOS_LETTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

const fromDos = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : DOS_LETTERS[byte - 128])).join('');

// Without `stream`, Node 20 reads this encoding as Latin-1.
const fromWindows = (bytes: Uint8Array): string => new TextDecoder('windows-1252').decode(bytes, { stream: true });

const commonAccents = (text: string): number => text.match(/[àâäáãçéèêëîïíñôöóùûüúœÉÈÊËÇÀÂÎÏÔÖÜ’]/g)?.length ?? 0;

/** @internal A name in a zip. Many programs do not say how they encode it, so the likeliest reading is taken. */
export function zipName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const [dos, windows] = [fromDos(bytes), fromWindows(bytes)];
    return commonAccents(windows) > commonAccents(dos) ? windows : dos;
  }
}
