// The keys of members that Calque's files share with one another, and that users never see: `surface[hidden.buffer]`.
// A #private member cannot be shared between files. An ordinary name could be, but a user's subclass might choose the
// same one, and its field would then replace Calque's. Nobody can choose a symbol by accident.

export const attach = Symbol('attach');
export const beginStep = Symbol('beginStep');
export const bits = Symbol('bits');
export const buffer = Symbol('buffer');
export const cells = Symbol('cells');
export const changesSince = Symbol('changesSince');
export const check = Symbol('check');
export const crusher = Symbol('crusher');
export const data = Symbol('data');
export const driver = Symbol('driver');
export const dropping = Symbol('dropping');
export const endStep = Symbol('endStep');
export const feel = Symbol('feel');
export const game = Symbol('game');
export const glyph = Symbol('glyph');
export const grid = Symbol('grid');
export const input = Symbol('input');
export const letterSpacing = Symbol('letterSpacing');
export const lieOver = Symbol('lieOver');
export const list = Symbol('list');
export const locate = Symbol('locate');
export const map = Symbol('map');
export const parallaxOrigin = Symbol('parallaxOrigin');
export const picture = Symbol('picture');
export const placement = Symbol('placement');
export const probe = Symbol('probe');
export const redrawn = Symbol('redrawn');
export const renderer = Symbol('renderer');
export const renders = Symbol('renders');
export const resolveTile = Symbol('resolveTile');
export const retire = Symbol('retire');
export const schedule = Symbol('schedule');
export const seed = Symbol('seed');
export const session = Symbol('session');
export const shade = Symbol('shade');
export const shakeX = Symbol('shakeX');
export const shakeY = Symbol('shakeY');
export const shove = Symbol('shove');
export const spendPresses = Symbol('spendPresses');
export const trimX = Symbol('trimX');
export const trimY = Symbol('trimY');
export const version = Symbol('version');
export const view = Symbol('view');
export const warp = Symbol('warp');
