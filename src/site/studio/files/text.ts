import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    loadingLine: 'The line that loads this file',
    copy: 'Copy',
    copied: 'The code is copied.',
    notCopied: 'The browser refused to copy. Select the code, and copy it yourself.',
    addToEntry: 'Add to main.ts',
    lineAdded: (line: number) => `Added to main.ts, at line ${line}.`,
    alreadyThere: (line: number) => `main.ts already has it, at line ${line}.`,
    dropHere: 'Drop to add to the project',
    more: (count: number) => `and ${count} more`,
    moreProblems: (count: number) => `There are ${count} more problems.`,
    added: (names: string) => `Added ${names}.`,
    replaced: (names: string) => `Replaced ${names}.`,
    unchanged: (names: string) => `The project already has ${names}.`,
    undo: 'Undo',
    replaceTitle: (count: number): string => (count > 1 ? 'Replace these files?' : 'Replace this file?'),
    edited: (names: string, count: number) =>
      `You have worked on ${names} in the studio. ${count > 1 ? 'New files have the same names.' : 'A new file has the same name.'}`,
    replace: 'Replace',
    keepBoth: 'Keep both',
    largeTitle: 'Make this picture smaller?',
    large: (path: string, width: number, height: number) =>
      `${path} is ${width} × ${height} pixels, and a game’s screen is often 320 × 180. A smaller picture loads much faster.`,
    sameForOthers: 'Your answer also counts for any other large picture among these files.',
    reduceTo: (width: number, height: number) => `Reduce to ${width} × ${height}`,
    keepSize: 'Keep its size',
    converted: (path: string) => `${path} is now a PNG.`,
    stilled: (path: string) => `${path} is now a still PNG: its animation is lost. A GIF would keep it.`,
    notConverted: (path: string, format: string) =>
      `${path} was not added: this ${format} picture is damaged, or this browser cannot read it.`,
    unreadable: (path: string, format: string) =>
      `${path} was not added: Calque does not read ${format ? `${format} files` : 'this kind of file'}.`,
    advice: {
      picture: 'Save it as a PNG or a JPEG.',
      sound: 'Save it as Ogg, MP3 or WAV.',
      archive: 'Unpack it first.',
      none: '',
    },
    notRead: (path: string) => `${path} could not be read.`,
    notAdded: 'The files could not be added.',
    nothing: 'There is no file here to add.',
    missing: (path: string, names: string) =>
      `${path} needs ${names}, which the project does not have. Add what is missing.`,
    tooLarge: (path: string, limit: number) => `${path} was not added: it is past the limit of ${limit} MB for a file.`,
    tooMany: (limit: number) => `Nothing was added: a project holds ${limit} files at most.`,
    tooMuch: (limit: number) => `Nothing was added: a project holds ${limit} MB at most.`,
  },
  fr: {
    loadingLine: 'La ligne qui charge ce fichier',
    copy: 'Copier',
    copied: 'Le code est copié.',
    notCopied: 'Le navigateur a refusé de copier. Sélectionnez le code et copiez-le vous-même.',
    addToEntry: 'Ajouter à main.ts',
    lineAdded: (line: number) => `Ajouté à main.ts, à la ligne ${line}.`,
    alreadyThere: (line: number) => `C’est déjà dans main.ts, à la ligne ${line}.`,
    dropHere: 'Déposez pour ajouter au projet',
    more: (count: number) => `et ${count} de plus`,
    moreProblems: (count: number) => `Il y a ${count} autres problèmes.`,
    added: (names: string) => `Ajout de ${names}.`,
    replaced: (names: string) => `Remplacement de ${names}.`,
    unchanged: (names: string) => `Le projet contient déjà ${names}.`,
    undo: 'Annuler',
    replaceTitle: (count: number) => (count > 1 ? 'Remplacer ces fichiers\u00a0?' : 'Remplacer ce fichier\u00a0?'),
    edited: (names: string, count: number) =>
      `Vous avez travaillé sur ${names} dans le studio. ${count > 1 ? 'De nouveaux fichiers portent les mêmes noms.' : 'Un nouveau fichier porte le même nom.'}`,
    replace: 'Remplacer',
    keepBoth: 'Garder les deux',
    largeTitle: 'Réduire cette image\u00a0?',
    large: (path: string, width: number, height: number) =>
      `${path} mesure ${width} × ${height} pixels, et l’écran d’un jeu souvent 320 × 180. Une image plus petite se charge bien plus vite.`,
    sameForOthers: 'Votre réponse vaut aussi pour toute autre grande image parmi ces fichiers.',
    reduceTo: (width: number, height: number) => `Réduire à ${width} × ${height}`,
    keepSize: 'Garder sa taille',
    converted: (path: string) => `${path} est maintenant un PNG.`,
    stilled: (path: string) =>
      `${path} est maintenant un PNG fixe\u00a0: son animation est perdue. Un GIF la garderait.`,
    notConverted: (path: string, format: string) =>
      `${path} n’a pas été ajouté\u00a0: cette image ${format} est abîmée, ou ce navigateur ne sait pas la lire.`,
    unreadable: (path: string, format: string) =>
      `${path} n’a pas été ajouté\u00a0: Calque ne lit pas ${format ? `les fichiers ${format}` : 'ce genre de fichier'}.`,
    advice: {
      picture: 'Enregistrez-le en PNG ou en JPEG.',
      sound: 'Enregistrez-le en Ogg, en MP3 ou en WAV.',
      archive: 'Décompressez-le d’abord.',
      none: '',
    },
    notRead: (path: string) => `${path} n’a pas pu être lu.`,
    notAdded: 'Les fichiers n’ont pas pu être ajoutés.',
    nothing: 'Il n’y a ici aucun fichier à ajouter.',
    missing: (path: string, names: string) =>
      `${path} a besoin de ${names}, que le projet n’a pas. Ajoutez ce qui manque.`,
    tooLarge: (path: string, limit: number) =>
      `${path} n’a pas été ajouté\u00a0: il dépasse la limite de ${limit}\u00a0Mo par fichier.`,
    tooMany: (limit: number) => `Rien n’a été ajouté\u00a0: un projet contient ${limit} fichiers au plus.`,
    tooMuch: (limit: number) => `Rien n’a été ajouté\u00a0: un projet contient ${limit}\u00a0Mo au plus.`,
  },
});
