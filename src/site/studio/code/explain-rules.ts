/** A pattern of English, and the French for it. The French is given the groups that took part in the match. */
export type Rule = [pattern: RegExp, french: (...groups: string[]) => string];

export function applyRules(rules: Rule[], english: string): string | undefined {
  for (const [pattern, french] of rules) {
    const found = pattern.exec(english);
    if (found) return french(...found.slice(1).filter((group) => group !== undefined));
  }
  return undefined;
}
