import type { Translated } from '../shell/language.ts';

export type Caption = Translated<[title: string, sentence: string]>;

/** A row for each file of examples/gallery, in the gallery's order. */
export const captions: Record<string, Caption> = {
  'first-program': {
    en: ['First program', 'A game, a background, and one entity that moves and draws itself.'],
    fr: ['Premier programme', 'Un jeu, un fond, et une entité qui avance et se dessine.'],
  },
  bouncing: {
    en: ['Bouncing balls', 'Each ball keeps its own speed, and updates sixty times a second.'],
    fr: ['Balles rebondissantes', 'Chaque balle garde sa vitesse et se met à jour soixante fois par seconde.'],
  },
  scenes: {
    en: ['Scenes and menus', 'Pick a transition with the keys, a gamepad or the pointer. P pauses.'],
    fr: ['Scènes et menus', 'Choisissez une transition au clavier, à la manette ou au pointeur. P met en pause.'],
  },
  fireworks: {
    en: ['Fireworks', 'A timer launches each rocket, a tween lifts it, and particles do the rest.'],
    fr: [
      'Feu d’artifice',
      'Une minuterie lance chaque fusée, une interpolation l’élève, les particules font le reste.',
    ],
  },
  timeline: {
    en: ['Timeline', 'Keys, a path and a colour make one loop. Hold the pointer down to move through its time.'],
    fr: [
      'Ligne de temps',
      'Des clés, un chemin et une couleur en boucle. Maintenez le pointeur pour parcourir le temps.',
    ],
  },
  'cut-scene': {
    en: ['Cut-scene', 'A sequence tells a story from top to bottom, and waits at each yield.'],
    fr: ['Cinématique', 'Une séquence raconte une histoire de haut en bas, et attend à chaque yield.'],
  },
  erasing: {
    en: ['Erasing', 'Only the outlined rectangles are copied back from the background.'],
    fr: ['Effacement', 'Seuls les rectangles encadrés sont recopiés depuis le fond.'],
  },
  parallax: {
    en: ['Parallax and haze', 'Five ridges of one green: the further, the slower and the paler.'],
    fr: ['Parallaxe et brume', 'Cinq crêtes du même vert : plus elles sont loin, plus elles sont lentes et pâles.'],
  },
  'film-loop': {
    en: ['A loop for a film', 'A ball squashes and stretches. One command saves it as a video, with its sound.'],
    fr: ['Une boucle pour un film', 'Une balle s’écrase et s’étire. Une commande en fait une vidéo, avec le son.'],
  },
  zoom: {
    en: ['Moving in', 'The camera zooms: near layers grow faster than far ones, and it passes the nearest.'],
    fr: [
      'Travelling avant',
      'La caméra zoome : les calques proches grandissent plus vite, et elle dépasse le premier.',
    ],
  },
  tilemap: {
    en: ['Tile maps', 'A level typed as text, with animated tiles, in front of hills made of hexagons.'],
    fr: [
      'Cartes de tuiles',
      'Un niveau saisi comme du texte, avec des tuiles animées, devant des collines en hexagones.',
    ],
  },
  input: {
    en: ['Input', 'Click the picture, then walk, jump and paint: keys, gamepad, mouse or fingers.'],
    fr: ['Commandes', 'Cliquez sur l’image, puis marchez, sautez et peignez : clavier, manette, souris ou doigts.'],
  },
  cards: {
    en: ['Dragging cards', 'Drag each card onto its suit, with the mouse or a finger.'],
    fr: ['Cartes à glisser', 'Faites glisser chaque carte sur sa couleur, à la souris ou au doigt.'],
  },
  sound: {
    en: ['Sound and saves', 'Nine effects and a tune, with no sound file. The count of taps outlasts the page.'],
    fr: ['Sons et sauvegarde', 'Neuf bruitages et un air, sans fichier audio. Le nombre d’appuis est sauvegardé.'],
  },
  slopes: {
    en: ['Slopes and ladders', 'Bodies walk over steep and gentle hills, and climb a ladder.'],
    fr: ['Pentes et échelles', 'Des corps franchissent des pentes raides ou douces, et grimpent à une échelle.'],
  },
  platforms: {
    en: ['Platforms', 'Bodies fall, turn at walls, jump through planks and ride a lift.'],
    fr: [
      'Plateformes',
      'Des corps tombent, font demi-tour aux murs, sautent à travers les planches et prennent l’ascenseur.',
    ],
  },
  paths: {
    en: ['Paths and rays', 'A lamp finds the shortest way to a corner, and its rays stop at the walls.'],
    fr: ['Chemins et rayons', 'Une lampe trouve le plus court chemin vers un coin, et ses rayons s’arrêtent aux murs.'],
  },
  lines: {
    en: ['Lines', 'The same 120 chords, by Bresenham’s line and anti-aliased.'],
    fr: ['Segments', 'Les mêmes 120 cordes, tracées par Bresenham puis avec anticrénelage.'],
  },
  supercover: {
    en: ['Supercover line', 'Every cell that a segment crosses, and the few that Bresenham keeps.'],
    fr: ['Supercouverture', 'Toutes les cases qu’un segment traverse, et celles que garde Bresenham.'],
  },
  clock: {
    en: ['Clock', 'Spokes, thick lines and a rounded rectangle.'],
    fr: ['Horloge', 'Des rayons, des traits épais et un rectangle arrondi.'],
  },
  orbits: {
    en: ['Orbits', 'Circles that travel along ellipses.'],
    fr: ['Orbites', 'Des cercles qui parcourent des ellipses.'],
  },
  arcs: {
    en: ['Arcs', 'Thick arcs make gauges, and filled ones make a pie.'],
    fr: ['Arcs', 'Les arcs épais font des jauges, les arcs pleins un camembert.'],
  },
  triangles: {
    en: ['Triangles', 'A moving mesh, with no gap and no overlap.'],
    fr: ['Triangles', 'Un maillage mouvant, sans trou ni recouvrement.'],
  },
  polygons: {
    en: ['Polygons', 'Two rules decide what is inside a star, and a polygon may have holes.'],
    fr: ['Polygones', 'Deux règles définissent l’intérieur d’une étoile, et un polygone peut être troué.'],
  },
  curves: {
    en: ['Curves', 'Quadratic weed and cubic tentacles.'],
    fr: ['Courbes', 'Des algues quadratiques et des tentacules cubiques.'],
  },
  'flood-fill': {
    en: ['Flood fill', 'A stained-glass window, coloured one pane at a time.'],
    fr: ['Remplissage par diffusion', 'Un vitrail, colorié un carreau après l’autre.'],
  },
  vector: {
    en: ['Vector to bitmap', 'A drawing kept as data stays sharp at any size.'],
    fr: ['Du vectoriel au matriciel', 'Un dessin décrit par des données reste net à toute taille.'],
  },
  gradients: {
    en: ['Gradients', 'A sunset from linear and radial gradients.'],
    fr: ['Dégradés', 'Un coucher de soleil en dégradés linéaires et radiaux.'],
  },
  patterns: {
    en: ['Patterns', 'A small picture, repeated to fill any shape.'],
    fr: ['Motifs', 'Une petite image, répétée pour remplir n’importe quelle forme.'],
  },
  plasma: {
    en: ['Plasma', 'A function gives each pixel its colour.'],
    fr: ['Plasma', 'Une fonction donne sa couleur à chaque pixel.'],
  },
  'three-lights': {
    en: ['Three lights', 'Red, green and blue add up to white.'],
    fr: ['Trois lumières', 'Le rouge, le vert et le bleu s’additionnent pour donner du blanc.'],
  },
  blends: {
    en: ['Blends', 'Six ways for a colour to meet the one beneath it.'],
    fr: ['Modes de fusion', 'Six façons de combiner une couleur avec celle du dessous.'],
  },
  torch: {
    en: ['Torchlight', 'The erase blend cuts soft holes in a layer of darkness.'],
    fr: ['Lampe torche', 'Le mode « erase » perce un calque d’obscurité de trous aux bords doux.'],
  },
  sprites: {
    en: ['Sprites typed as text', 'One fish in eight rows of characters, enlarged and mirrored.'],
    fr: ['Sprites écrits en texte', 'Un poisson en huit lignes de caractères, agrandi et retourné.'],
  },
  clips: {
    en: ['Animated sprites', 'Four frames make three clips, and signals chain one to the next.'],
    fr: ['Sprites animés', 'Quatre images donnent trois animations, que des signaux enchaînent.'],
  },
  rotation: {
    en: ['Scale and rotation', 'Each sail is one picture, turned about its anchor.'],
    fr: ['Échelle et rotation', 'Chaque aile est la même image, tournée autour de son ancre.'],
  },
  sampling: {
    en: ['Pictures that turn well', 'One fish turns in three ways. Watch its outline.'],
    fr: ['Des images qui tournent bien', 'Le même poisson tourne de trois façons. Regardez son contour.'],
  },
  looks: {
    en: ['A sprite’s look', 'One picture, tinted, flashed, recoloured, blended and measured.'],
    fr: ['L’aspect d’un sprite', 'Une même image, teintée, illuminée, recolorée, mélangée et mesurée.'],
  },
  transforms: {
    en: ['Transforms', 'Each branch is the same drawing, turned and scaled inside the one before.'],
    fr: ['Transformations', 'Chaque branche est le même dessin, tourné et réduit à partir de la précédente.'],
  },
  sword: {
    en: ['A sword in a hand', 'A group rides on a slice, and so follows the hand from frame to frame.'],
    fr: ['Une épée à la main', 'Un groupe est attaché à une zone du sprite, et suit la main d’image en image.'],
  },
  jointed: {
    en: ['A jointed figure', 'The program places the feet and the hands, and the knees and elbows follow.'],
    fr: ['Un personnage articulé', 'Le programme place les pieds et les mains ; les genoux et les coudes suivent.'],
  },
  'y-sorting': {
    en: ['Sorting by y', 'What stands lower on the screen is drawn in front.'],
    fr: ['Tri selon y', 'Ce qui se tient plus bas à l’écran est dessiné devant.'],
  },
  isometric: {
    en: ['Isometric order', 'Walkers pass behind long houses and under an arch.'],
    fr: ['Ordre isométrique', 'Des promeneurs passent derrière de longues maisons et sous une arche.'],
  },
  maze: {
    en: ['A maze in perspective', 'Walls, a floor and gems, which fade into the haze with distance.'],
    fr: ['Un labyrinthe en perspective', 'Des murs, un sol et des joyaux, que la brume estompe avec la distance.'],
  },
  recolor: {
    en: ['Recolouring', 'Palette swap, tint, flash and opacity, on one sprite.'],
    fr: ['Recoloration', 'Échange de palette, teinte, flash et opacité, sur un seul sprite.'],
  },
  panels: {
    en: ['Nine-slice panels', 'A tiny frame grows to any size and keeps its corners.'],
    fr: ['Panneaux en neuf parties', 'Un tout petit cadre prend n’importe quelle taille et garde ses coins.'],
  },
  text: {
    en: ['Text', 'The built-in font, measured, enlarged, outlined and wrapped.'],
    fr: ['Texte', 'La police intégrée : mesure, agrandissement, contour et retour à la ligne.'],
  },
  fonts: {
    en: ['Fonts', 'A font typed in the code, colours within a line, and the letters of Europe.'],
    fr: ['Polices', 'Une police tapée dans le code, des couleurs au fil de la ligne et les lettres de l’Europe.'],
  },
  views: {
    en: ['Clip and y-up view', 'An oscilloscope, drawn in a mathematician’s coordinates.'],
    fr: ['Fenêtrage et axe y vers le haut', 'Un oscilloscope, tracé dans le repère des mathématiciens.'],
  },
  filters: {
    en: ['Filters', 'Hue, saturation, haze and outline, each a new picture.'],
    fr: ['Filtres', 'Teinte, saturation, brume et contour : chacun donne une nouvelle image.'],
  },
  dither: {
    en: ['Dithering', 'Four colours stand in for a smooth picture.'],
    fr: ['Tramage', 'Quatre couleurs suffisent à imiter une image tout en nuances.'],
  },
  screens: {
    en: ['Screen sizes', 'From VGA to 8K, to scale, with each one’s aspect ratio.'],
    fr: ['Définitions d’écran', 'Du VGA à la 8K, à l’échelle, avec le format de chacun.'],
  },
};
