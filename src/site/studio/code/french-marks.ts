/** Puts what is in backticks between French quotes, and keeps each mark on the line of its word. */
export const withFrenchMarks = (text: string): string =>
  text.replace(/ (?=[:;?!](?: |$))/g, '\u00a0').replace(/`([^`]*)`/g, '«\u00a0$1\u00a0»');
