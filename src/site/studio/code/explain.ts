const RULES: [RegExp, string][] = [
  [/(\S+) is not defined/, 'Le nom « $1 » est inconnu. Vérifiez son orthographe, puis déclarez-le ou importez-le.'],
];

/** What an error's English message means, in French, if it is a common one. */
export function explainError(message: string): string | undefined {
  for (const [pattern, french] of RULES) {
    const found = pattern.exec(message);
    if (found) return french.replace(/\$(\d)/g, (_, group) => found[group]);
  }
  return undefined;
}
