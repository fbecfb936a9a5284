import { translations } from '../../shell/language.ts';
import { LARGEST_GRID, MOST_CASES } from './build.ts';

export const text = translations({
  en: {
    heading: 'Write an exercise',
    introduction:
      'Write a right answer and a few cases. A student passes when their code gives the same results as yours.',
    drafts: 'Your exercises',
    untitled: 'No title yet',
    blank: 'New exercise',
    example: 'New from an example',
    title: 'Title',
    statement: 'Statement',
    statementHelp: 'A blank line starts a paragraph. Put code between backquotes.',
    hints: 'Hints (optional)',
    hintsHelp: 'One on each line, from a small clue to nearly the answer.',
    call: 'Function to write',
    callHelp: 'Such as `mean(a, b)`, which returns a value. For one that draws, add the parameter `plot`.',
    width: 'Columns',
    height: 'Rows',
    paint: 'Drawing',
    paints: { ink: 'One ink: plot(x, y)', color: 'Colours: plot(x, y, [r, g, b])' },
    cases: 'Cases',
    casesHelp: (inputs: string) =>
      inputs
        ? `One on each line, the simplest first. Give the values of \`${inputs}\`.`
        : 'One on each line, the simplest first.',
    model: 'Right answer',
    starter: 'Code to start from (optional)',
    starterHelp: 'If you leave it empty, students get an empty function.',
    tryIt: 'Try and keep the exercise',
    saved: 'The form is saved in this browser',
    notSaved:
      'This browser’s storage is full or blocked, so the form is not saved. Try the exercise, then download its file.',
    changed:
      'The form has changed since the exercise was last kept. Try it again, so that new links carry the changes.',
    remove: 'Delete…',
    removeQuestion: 'Delete this exercise?',
    removeDetail:
      'The form and the exercise are erased from this browser. The links that you have given out still work.',
    removeConfirm: 'Delete',
    running: 'Running your answer…',
    modelFails: 'Your answer does not work yet.',
    returnsNothing: 'It must give its result with `return`. What it prints is not compared.',
    unsteady: 'It does not give the same results each time.',
    kept: 'The exercise works, and you can put it in an assignment.',
    starterPasses: 'The code to start from already passes every case. Add a case that it fails.',
    caseResult: 'Expected for',
    moreCases: (count: number) => `Other cases, not shown here: ${count}.`,
    asStudent: 'Answer it as a student',
    assign: 'Make an assignment',
    download: 'Download its file',
    problems: {
      title: 'Give the exercise a title.',
      statement: 'Write the statement.',
      call: 'Write the function’s name and its parameters, such as `mean(a, b)`.',
      model: 'Write a right answer.',
      width: `The number of columns must be a whole number from 1 to ${LARGEST_GRID}.`,
      height: `The number of rows must be a whole number from 1 to ${LARGEST_GRID}.`,
      cases: `Give from 1 to ${MOST_CASES} cases.`,
    },
    unreadable: (line: number) =>
      `Line ${line} of the cases cannot be read. Write numbers, texts in quotes or lists, with commas between them: \`3, 0.5, "red", [1, 2]\`.`,
    count: (line: number, inputs: string) => `Line ${line} of the cases must give one value for each of \`${inputs}\`.`,
    sample: {
      title: 'A frame',
      statement:
        'Draw the outline of a square whose side is `size` pixels, with a corner at (0, 0).\n\n`plot(x, y)` draws one pixel.',
      hints: 'One loop can draw the four sides.\nThe last row and the last column are at `size - 1`.',
    },
  },
  fr: {
    heading: 'Écrire un exercice',
    introduction:
      'Écrivez une réponse juste et quelques cas. Un élève réussit quand son code donne les mêmes résultats que le vôtre.',
    drafts: 'Vos exercices',
    untitled: 'Pas encore de titre',
    blank: 'Nouvel exercice',
    example: 'Partir d’un exemple',
    title: 'Titre',
    statement: 'Énoncé',
    statementHelp: 'Une ligne vide commence un paragraphe. Mettez le code entre accents graves.',
    hints: 'Indices (facultatif)',
    hintsHelp: 'Un par ligne, du petit coup de pouce à la réponse presque complète.',
    call: 'Fonction à écrire',
    callHelp: 'Par exemple `moyenne(a, b)`, qui renvoie une valeur. Pour dessiner, ajoutez le paramètre `plot`.',
    width: 'Colonnes',
    height: 'Lignes',
    paint: 'Dessin',
    paints: { ink: 'Une encre : plot(x, y)', color: 'Couleurs : plot(x, y, [r, g, b])' },
    cases: 'Cas',
    casesHelp: (inputs) =>
      inputs
        ? `Un par ligne, le plus simple d’abord. Donnez les valeurs de \`${inputs}\`.`
        : 'Un par ligne, le plus simple d’abord.',
    model: 'Réponse juste',
    starter: 'Code de départ (facultatif)',
    starterHelp: 'Si vous le laissez vide, les élèves reçoivent une fonction vide.',
    tryIt: 'Essayer et garder l’exercice',
    saved: 'Le formulaire est enregistré dans ce navigateur',
    notSaved:
      'Le stockage de ce navigateur est plein ou bloqué : le formulaire n’est pas enregistré. Essayez l’exercice, puis téléchargez son fichier.',
    changed:
      'Le formulaire a changé depuis le dernier essai réussi. Essayez à nouveau, pour que les prochains liens en tiennent compte.',
    remove: 'Supprimer…',
    removeQuestion: 'Supprimer cet exercice ?',
    removeDetail:
      'Le formulaire et l’exercice seront effacés de ce navigateur. Les liens déjà distribués fonctionneront toujours.',
    removeConfirm: 'Supprimer',
    running: 'Exécution de votre réponse…',
    modelFails: 'Votre réponse ne fonctionne pas encore.',
    returnsNothing: 'Elle doit donner son résultat avec `return`. Ce qu’elle affiche n’est pas comparé.',
    unsteady: 'Elle ne donne pas les mêmes résultats à chaque fois.',
    kept: 'L’exercice fonctionne, et vous pouvez le mettre dans un devoir.',
    starterPasses: 'Le code de départ réussit déjà tous les cas. Ajoutez un cas où il échoue.',
    caseResult: 'Attendu pour',
    moreCases: (count) => `Autres cas, non montrés ici : ${count}.`,
    asStudent: 'Y répondre comme un élève',
    assign: 'Créer un devoir',
    download: 'Télécharger son fichier',
    problems: {
      title: 'Donnez un titre à l’exercice.',
      statement: 'Écrivez l’énoncé.',
      call: 'Écrivez le nom de la fonction et ses paramètres, par exemple `moyenne(a, b)`.',
      model: 'Écrivez une réponse juste.',
      width: `Le nombre de colonnes doit être un entier de 1 à ${LARGEST_GRID}.`,
      height: `Le nombre de lignes doit être un entier de 1 à ${LARGEST_GRID}.`,
      cases: `Donnez de 1 à ${MOST_CASES} cas.`,
    },
    unreadable: (line) =>
      `La ligne ${line} des cas est illisible. Écrivez des nombres, des textes entre guillemets ou des listes, séparés par des virgules : \`3, 0.5, "rouge", [1, 2]\`.`,
    count: (line, inputs) => `La ligne ${line} des cas doit donner une valeur par paramètre : \`${inputs}\`.`,
    sample: {
      title: 'Un cadre',
      statement:
        'Tracez le contour d’un carré de `size` pixels de côté, dont un coin est en (0, 0).\n\n`plot(x, y)` trace un pixel.',
      hints:
        'Une seule boucle peut tracer les quatre côtés.\nLa dernière ligne et la dernière colonne sont en `size - 1`.',
    },
  },
});
