import { applyRules, type Rule } from './explain-rules.ts';

/** What an argument must be, as the checks of src/checks say it. */
const EXPECTATIONS: Rule[] = [
  [/^a (?:finite )?number$/, () => 'un nombre'],
  [/^a number from (\S+) to (\S+)$/, (min, max) => `un nombre de ${min} à ${max}`],
  [/^a whole number from (\S+) to (\S+)$/, (min, max) => `un entier de ${min} à ${max}`],
  [/^a whole number$/, () => 'un entier'],
  [/^from 1 to (\d+) pixels$/, (max) => `de 1 à ${max} pixels`],
  [/^0 or more$/, () => 'positif ou nul'],
  [/^more than 0$/, () => 'plus grand que 0'],
  [/^one of (.*)$/, (choices) => `l’une des valeurs ${choices}`],
  [/^a colour such as (.*) or (.*)$/, (some, last) => `une couleur, comme ${some} ou ${last}`],
  [/^true or false$/, () => 'true ou false'],
  [/^a function$/, () => 'une fonction'],
  [/^a generator function, written (.*)$/, (form) => `une fonction génératrice, écrite ${form}`],
  [/^(?:a string|text)$/, () => 'un texte'],
  [/^a string or a number$/, () => 'un texte ou un nombre'],
  [/^an action or a control$/, () => 'le nom d’une action ou d’une touche'],
  [/^an array$/, () => 'un tableau'],
  [/^an array of \[x, y\] or \{ x, y \}$/, () => 'un tableau de [x, y] ou de { x, y }'],
  [/^an object$/, () => 'un objet'],
  [/^an object such as (.*)$/, (example) => `un objet comme ${example}`],
  [/^(\{[^}]*\})$/, (fields) => `un objet ${fields}`],
  [/^a Stage, such as game\.stage$/, () => 'un objet Stage, comme game.stage'],
  [/^a ([A-Z]\w+)$/, (name) => `un objet ${name}`],
  [/^a surface or a frame$/, () => 'une surface ou une image d’une planche'],
];

const AWAIT = 'une promesse. Il manque sans doute `await` devant le chargement';

/** What it was instead, and where such a value often comes from. */
const VALUES: Rule[] = [
  [/^a promise/, () => AWAIT],
  [/^a function$/, () => 'une fonction. Manque-t-il des parenthèses pour l’appeler ?'],
  [/^an object$/, () => 'un objet'],
  [/^an array of (\d+)$/, (length) => `un tableau de longueur ${length}`],
  [/^undefined$/, () => '`undefined`. Il manque un argument, ou une propriété est mal écrite'],
  [/^NaN$/, () => '`NaN`. Cela vient souvent d’un calcul avec une valeur manquante'],
  [/^(-?Infinity)$/, (value) => `\`${value}\`. Cela vient souvent d’une division par zéro`],
];

function badArgument(call: string, name: string, expectation: string, value: string): string {
  const wanted = applyRules(EXPECTATIONS, expectation);
  const given = applyRules(VALUES, value) ?? value;
  const subject = name.replace(/^the (\w) of (.*)/, '$2.$1').replace(/^the /, '');
  const fault = wanted ? `doit être ${wanted}, et non` : 'ne peut pas être';
  return `Dans \`${call}\`, \`${subject}\` ${fault} ${given}${given.endsWith('?') ? '' : '.'}`;
}

const RULES: Rule[] = [
  [
    /^(.+?): (.+?) must be (.+), not (a promise \(.*?\)|a function|an object|an array of \d+|'.*?'|\S+)\.(?: |$)/,
    badArgument,
  ],
  [/^(.+?): there is no option '(.*?)'\./, (call, name) => `\`${call}\` n’a pas d’option \`${name}\`.`],
  [
    /^add: an entity must be an object with a draw/,
    () =>
      '`add` attend un objet qui a une méthode `draw(screen)`. Pour une image, utilisez `new Sprite(…)` ; pour une carte, `addTilemap`.',
  ],
  [
    /the sheet has no clip '(.*?)'\./,
    (name) => `Ce sprite n’a pas d’animation nommée \`${name}\`. Vérifiez son nom dans l’éditeur de sprites.`,
  ],
  [/the sheet has no \w+ '(.*?)'\./, (name) => `Rien ne s’appelle \`${name}\` dans cette planche.`],
  [/the map has no .*?layer (?:named )?'(.*?)'\./, (name) => `La carte n’a pas de calque nommé \`${name}\`.`],
  [
    /the map has no object named '(.*?)'\./,
    (name) => `La carte n’a pas d’objet nommé \`${name}\`. Placez-le dans l’éditeur de cartes.`,
  ],
  [
    /no tile of the map is solid/,
    () => 'Aucune tuile de la carte n’est solide. Marquez-en dans l’éditeur de cartes, ou passez `{ solid: true }`.',
  ],
  [
    /row (\d+), column (\d+) is (a tab|'.*?'), which is not in the/,
    (row, column, found) =>
      `Dans le dessin, ligne ${row}, colonne ${column}, le caractère ${found === 'a tab' ? 'de tabulation' : found} n’a pas été défini.`,
  ],
  [
    /('.*') \(note (\d+).*?\) is not a note/,
    (word, place) =>
      `La note nº ${place}, ${word}, est inconnue. Écrivez do, ré, mi, ou C4, F#3 ; un point est un silence.`,
  ],
  [/this game already has an Input/, () => 'Ce jeu a déjà un objet `Input`. Créez-en un seul, et partagez-le.'],
  [
    /a scene cannot be async/,
    () => 'Une scène ne peut pas être `async`. Chargez ses fichiers avant, avec `await`, en haut du module.',
  ],
  [
    /its function (?:cannot be async|never yields)/,
    () => 'Une séquence s’écrit avec une étoile, et attend avec `yield` : `function* () { yield 1; }`.',
  ],
  [
    /^(.+?): it names (.+?), which was not found/,
    (file, other) => `Le fichier \`${file}\` a besoin de \`${other}\`, qui est introuvable. Ajoutez-le au projet.`,
  ],
  [
    /^(.+?): (?:it was not found|.*\b(?:no such file|not in the project))/,
    (file) =>
      `Le fichier \`${file}\` est introuvable. Comparez son nom, majuscules comprises, avec la liste des fichiers.`,
  ],
  [/^(.+?\.\w+): .*\b(?:is empty)/, (file) => `Le fichier \`${file}\` est vide.`],
  [/^(.+?\.\w+): .*\b(?:damaged|cut off)/, (file) => `Le fichier \`${file}\` est abîmé ou incomplet.`],
  [
    /^(.+?\.\w+): it is .*\bnot an? /,
    (file) =>
      `Le fichier \`${file}\` n’est pas du genre attendu. Une image se charge avec \`loadImage\`, un sprite avec \`loadSheet\`, une carte avec \`loadTilemap\`.`,
  ],
];

/** The French for one of Calque's own messages. A test provokes each, and so notices when one is reworded. */
export function explainCalqueError(message: string): string | undefined {
  const french = applyRules(RULES, message);
  const meant = /Did you mean '(.*?)'\?/.exec(message)?.[1];
  return french && meant ? `${french} Vouliez-vous écrire \`${meant}\` ?` : french;
}
