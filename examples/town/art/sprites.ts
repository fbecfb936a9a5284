import { outlined, spriteFromText } from 'calque';
import { CREAM, GOLD, INK, RED, WOOD } from './palette.ts';

const COLORS = { k: INK, w: CREAM, y: GOLD, o: '#e08a3c', r: RED, b: '#6fb1de', n: WOOD, s: '#f5c49c', g: '#a9a6b8' };
const sprite = (rows: string, colors = {}) => outlined(spriteFromText(rows.split(' '), { ...COLORS, ...colors }), INK);

/** For each look, two strides. */
export const PEOPLE = [RED, '#4f8fc9', GOLD, '#9a6fc0', CREAM, '#3fae9a', '#f08fb0'].map((c, index) =>
  ['.n.n.', '..n..'].map((legs) =>
    sprite(`.hhh. .hss. .sss. ..c.. ccccc scccs .ccc. ${legs}`, { c, h: ['#6d4238', '#f0c860', '#c8643c'][index % 3] }),
  ),
);

export const PUFFIN = ['kk..... .kk.kw. wkkkwwo .wwww..', '....... ....kw. wkkkwwo .kkww..'].map((rows) =>
  spriteFromText(rows.split(' '), COLORS),
);

export const BOAT = sprite(
  '......n...... .....wnr..... ....wwnw..... ...wwwnww.... ..wwwwnww.... .rrrrrnwww... wwwwwwnwwww.. ......n...... ooooooooooooo .nnnnnnnnnnn. ..nnnnnnnnn..',
);

export const ICONS = {
  coins: sprite('.yyyy. ywyyyo ywyoyo yyyoyo yyyyyo .oooo.'),
  people: sprite('.nnn. .sss. .sss. bbbbb sbbbs .b.b.'),
  beds: sprite('n....... nwwrrrrn nwwrrrrn nnnnnnnn n......n'),
  food: sprite('..oooo.. .oyoyoo. ooyoyooo oooooooo .nnnnnn.'),
  shops: sprite('rwrwrwr rwrwrwr n.....n n.yby.n nnnnnnn'),
  alert: sprite('.rrrrr. rrrwrrr rrrwrrr rrrwrrr rrrrrrr rrrwrrr .rrrrr. ...r...'),
  look: sprite('....w.... ...www... ....w.... .w..w..w. wwwwwwwww .w..w..w. ....w.... ...www... ....w....'),
  bulldozer: sprite('..yyyy..... ..ybby.n... ..ybbyyyy.g .yyyyyyyy.g .oooooooogg gggggggg..g gkgkgkgg.gg .gggggg....'),
};
