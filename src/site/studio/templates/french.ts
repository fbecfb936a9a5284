/** The templates' comments and the words that their games show, for a French reader. */
const FRENCH: Record<string, string> = {
  'The stage draws this sixty times a second. Try another colour, or other numbers.':
    'La scène dessine ceci soixante fois par seconde. Essayez une autre couleur, ou d’autres nombres.',
  'Hello!': 'Bonjour !',
  'Change a number, then press Run.': 'Changez un nombre, puis cliquez sur Exécuter.',
  'Open level.tmj to paint the level. Its solid tiles stop the hero.':
    'Ouvrez level.tmj pour peindre le niveau. Ses tuiles solides arrêtent le héros.',
  'Open island.tmj to paint the island. Its solid tiles stop the hero.':
    'Ouvrez island.tmj pour peindre l’île. Ses tuiles solides arrêtent le héros.',
  'Open hero.aseprite to draw the hero. The body is the box that bumps into things.':
    'Ouvrez hero.aseprite pour dessiner le héros. Le corps (body) est la boîte qui se cogne.',
  'This runs sixty times a second.': 'Ceci s’exécute soixante fois par seconde.',
  'After a fall, go back to the start.': 'Après une chute, retour au départ.',
  'The picture follows the body.': 'L’image suit le corps.',
  'Which tile is the hero on?': 'Sur quelle tuile est le héros ?',
  'The foreground stays still when the camera moves.': 'Le premier plan reste fixe quand la caméra bouge.',
  'Without this, the hero would walk faster on a diagonal.': 'Sans cela, le héros irait plus vite en diagonale.',
  'Open the .aseprite files to draw the garden and the actors.':
    'Ouvrez les fichiers .aseprite pour dessiner le jardin et les acteurs.',
  'Shows words above an actor for two seconds.': 'Affiche des mots au-dessus d’un acteur pendant deux secondes.',
  'The story. Each "yield" waits for a movement to end, or for some seconds.':
    'L’histoire. Chaque « yield » attend la fin d’un mouvement, ou quelques secondes.',
  'With "yoyo", a movement goes there and back.': 'Avec « yoyo », un mouvement fait l’aller et le retour.',
  'Arrows to run, Space to jump': 'Flèches pour courir, Espace pour sauter',
  'You made it!': 'Gagné !',
  'Coins: ': 'Pièces : ',
  'Find the gems, with the arrows': 'Trouvez les joyaux, avec les flèches',
  'You found them all!': 'Vous les avez tous !',
  'Gems left: ': 'Joyaux restants : ',
  'Can you fly?': 'Tu sais voler ?',
  'Of course. Watch!': 'Bien sûr. Regarde !',
  'Nearly!': 'Presque !',
  'Show-off.': 'Frimeur.',
};

/** A comment to the end of its line, or the start of a text that begins with a capital. */
const WORDS = /(?<=\/\/ ).+|(?<=['`])[A-Z][^'`$\n]*/g;

export const inFrench = (code: string): string => code.replace(WORDS, (words) => FRENCH[words] ?? words);
