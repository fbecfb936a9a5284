/** The colours of Wick, by the letter that stands for each in the pictures typed as text. */
export const PALETTE = {
  k: '#1b1230', // ink
  d: '#2a1c3d', // earth, from deep to lit
  e: '#44294a',
  f: '#6b3d55',
  F: '#96585c',
  g: '#1f5257', // leaves
  h: '#2f8060',
  i: '#63b45f',
  j: '#bfe377',
  b: '#5c3438', // wood
  B: '#a3643f',
  t: '#dca35e',
  O: '#c4502f', // fur and fire
  o: '#f58a3a',
  y: '#ffd35c',
  w: '#fff4dc',
  R: '#96254d', // danger
  r: '#ec4860',
  p: '#ff9fae',
  V: '#54378a', // toadstools
  v: '#9365cf',
  C: '#27799c', // water and cloth
  c: '#62d6dc',
  S: '#565278', // stone
  s: '#8f8aad',
};
