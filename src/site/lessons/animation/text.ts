import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    frame: 'Frame',
    frames: (count: number) => `${count} ${count === 1 ? 'frame' : 'frames'}`,
    onionSkin: 'Onion skin',

    holdsTitle: 'Frames and holds',
    holdsText:
      'A film is a row of still pictures, called *frames*. One drawing may stay for several frames: that number is its *hold*. With equal holds, this hammer moves like a machine. Hold it high for longer, and give the swing a single frame. The drawings are the same, but now the blow has force.',
    hammer: 'The film, its four drawings, and the drawing that each frame shows. It plays at 12 frames a second.',
    drawings: ['1. At rest', '2. Raised', '3. Swinging', '4. Striking'],
    duration: 'Duration',

    walkTitle: 'A walk cycle',
    walkText:
      'A *cycle* is a few poses that repeat, kept side by side on a *sprite sheet*. To find the pose, divide the frame’s number by the hold and round down, then take the remainder by the number of poses.',
    onionText:
      'Animators draw on paper so thin that the earlier drawings show through: this is *onion skin*. Turn it on, and watch the foot that is on the ground. Change the advance until that foot stops sliding.',
    walker: 'The walker, over its sheet of eight poses. It plays at 24 frames a second.',
    hold: 'Hold of each pose',
    advance: 'Advance at each pose',
    poses: (count: number) => `${count} ${count === 1 ? 'pose' : 'poses'}`,
    pose: 'Pose',
    foot: 'The foot on the ground',
    slips: ['slides backwards', 'stays in place', 'slides forwards'],

    raceTitle: 'Count seconds, not frames',
    raceText:
      'The *frame rate* is the number of frames in a second, and it differs from one computer to the next. The top balloon gains 2 pixels in each frame. The other gains `speed × dt`, where `dt` is the time since the last frame. Both should reach the flag in three seconds. Change the frame rate, and see which one does.',
    race: 'A race of three seconds. Each blue mark is where the balloon was in one frame.',
    rate: 'Frame rate',
    perSecond: (count: number) => `${count} a second`,
    time: 'Time',
    byFrame: 'Moved by frames',
    byTime: 'Moved by time',

    easingTitle: 'Easing between two keys',
    easingText:
      'The animator sets two *keys*, A and B, and the computer works out the frames between them. As the time `t` goes from 0 to 1, the ball is at `A + (B − A) × ease(t)`. The function `ease` is the *easing*: it goes from 0 to 1 too, but at its own pace. Where the drawings are close together, the ball is slow.',
    slide: 'The easing’s curve, and the motion that it gives. Each blue mark is one frame.',
    easing: 'Easing',
    easings: {
      linear: 'Steady: t',
      quadIn: 'Slow start: t²',
      quadOut: 'Slow end: 1 − (1 − t)²',
      quadInOut: 'Slow at both ends',
      backOut: 'Too far, then back',
    },

    squashTitle: 'Squash and stretch',
    squashText:
      'A soft ball *stretches* where it is fast, and *squashes* when it lands. It must not seem to grow or shrink, so when its height is multiplied by `k`, its width is divided by `k`. The squash lasts for a single frame: you feel it more than you see it. Compare a hard ball with a soft one.',
    bounce: 'The ball is slow and round at the top, and fast and long near the ground.',
    softness: 'Softness',
    height: 'Height',
    width: 'Width',

    jointsTitle: 'Joints',
    jointsText:
      'A figure can also be cut into parts that turn at *joints*, so that a pose is only a list of angles. Each part is carried by the one before it, so the angles add up. A part of length `L` at the angle `a` ends `L × cos(a)` to the right of its joint, and `L × sin(a)` below it. Turn the shoulder, and the forearm follows.',
    arm: 'The elbow goes round the shoulder, and the hand goes round the elbow. A positive angle turns clockwise.',
    shoulder: 'Shoulder',
    elbow: 'Elbow',
    forearm: 'Forearm: shoulder + elbow',
  },
  fr: {
    frame: 'Image',
    frames: (count) => `${count} ${count < 2 ? 'image' : 'images'}`,
    onionSkin: 'Pelure d’oignon',

    holdsTitle: 'Images et tenues',
    holdsText:
      'Un film est une suite d’*images* fixes. Un même dessin peut rester affiché pendant plusieurs images : ce nombre est sa *tenue*. Avec des tenues égales, ce marteau bouge comme une machine. Gardez-le levé plus longtemps, et ne laissez qu’une image à la descente. Les dessins sont les mêmes, mais le coup prend de la force.',
    hammer: 'Le film, ses quatre dessins, et le dessin que montre chaque image. Il défile à 12 images par seconde.',
    drawings: ['1. Au repos', '2. Levé', '3. En descente', '4. Au choc'],
    duration: 'Durée',

    walkTitle: 'Un cycle de marche',
    walkText:
      'Un *cycle* est fait de quelques poses qui se répètent, rangées côte à côte sur une *planche de sprites*. Pour trouver la pose, on prend le quotient entier du numéro de l’image par la tenue, puis son reste dans la division par le nombre de poses.',
    onionText:
      'Les animateurs dessinent sur un papier si fin qu’il laisse voir les dessins précédents : c’est la *pelure d’oignon*. Activez-la et observez le pied posé au sol. Réglez l’avancée pour qu’il cesse de glisser.',
    walker: 'Le personnage, au-dessus de sa planche de huit poses. Le film défile à 24 images par seconde.',
    hold: 'Tenue de chaque pose',
    advance: 'Avancée à chaque pose',
    poses: (count) => `${count} ${count < 2 ? 'pose' : 'poses'}`,
    pose: 'Pose',
    foot: 'Le pied au sol',
    slips: ['glisse en arrière', 'reste en place', 'glisse en avant'],

    raceTitle: 'Compter les secondes, pas les images',
    raceText:
      'La *cadence* est le nombre d’images par seconde : elle varie d’un ordinateur à l’autre. La montgolfière du haut avance de 2 pixels par image. L’autre avance de `vitesse × dt`, où `dt` est le temps écoulé depuis l’image précédente. Toutes deux devraient atteindre le drapeau en trois secondes. Changez la cadence : laquelle y parvient ?',
    race: 'Une course de trois secondes. Chaque trait bleu marque la position de la montgolfière dans une image.',
    rate: 'Cadence',
    perSecond: (count) => `${count} par seconde`,
    time: 'Temps',
    byFrame: 'En comptant les images',
    byTime: 'En comptant le temps',

    easingTitle: 'Adoucir entre deux clés',
    easingText:
      'L’animateur fixe deux *clés*, A et B, et l’ordinateur calcule les images intermédiaires. Quand le temps `t` va de 0 à 1, la balle est en `A + (B − A) × ease(t)`. La fonction `ease` est l’*adoucissement* (« easing » en anglais) : elle va aussi de 0 à 1, mais à son rythme. Là où les dessins sont serrés, la balle est lente.',
    slide: 'La courbe de l’adoucissement, et le mouvement qu’elle donne. Chaque trait bleu est une image.',
    easing: 'Adoucissement',
    easings: {
      linear: 'Vitesse constante : t',
      quadIn: 'Départ lent : t²',
      quadOut: 'Arrivée lente : 1 − (1 − t)²',
      quadInOut: 'Départ et arrivée lents',
      backOut: 'Dépassement, puis retour',
    },

    squashTitle: 'Écrasement et étirement',
    squashText:
      'Une balle souple s’*étire* quand elle va vite, et s’*écrase* en touchant le sol. Elle ne doit sembler ni grossir ni maigrir : si sa hauteur est multipliée par `k`, sa largeur est divisée par `k`. L’écrasement ne dure qu’une image : on le sent plus qu’on ne le voit. Comparez une balle dure et une balle souple.',
    bounce: 'La balle est lente et ronde au sommet, rapide et allongée près du sol.',
    softness: 'Souplesse',
    height: 'Hauteur',
    width: 'Largeur',

    jointsTitle: 'Les articulations',
    jointsText:
      'On peut aussi découper un personnage en pièces qui pivotent sur des *articulations* : une pose n’est plus qu’une liste d’angles. Chaque pièce est portée par la précédente, donc les angles s’ajoutent. Une pièce de longueur `L` et d’angle `a` se termine `L × cos(a)` à droite de son articulation, et `L × sin(a)` plus bas. Tournez l’épaule : l’avant-bras suit.',
    arm: 'Le coude tourne autour de l’épaule, et la main autour du coude. Un angle positif tourne dans le sens horaire.',
    shoulder: 'Épaule',
    elbow: 'Coude',
    forearm: 'Avant-bras : épaule + coude',
  },
});
