// The keys of members that Calque's files share with one another, and that users never see: `surface[hidden.buffer]`.
// A #private member cannot be shared between files. An ordinary name could be, but a user's subclass might choose the
// same one, and its field would then replace Calque's. Nobody can choose a symbol by accident.
// They have no descriptions, because every game would ship those.

export const attach = Symbol();
export const beginStep = Symbol();
export const bits = Symbol();
export const buffer = Symbol();
export const cells = Symbol();
export const changesSince = Symbol();
export const check = Symbol();
export const crusher = Symbol();
export const data = Symbol();
export const driver = Symbol();
export const dropping = Symbol();
export const endStep = Symbol();
export const feel = Symbol();
export const game = Symbol();
export const glyph = Symbol();
export const grid = Symbol();
export const input = Symbol();
export const kerning = Symbol();
export const lender = Symbol();
export const letterSpacing = Symbol();
export const lieOver = Symbol();
export const list = Symbol();
export const locate = Symbol();
export const look = Symbol();
export const map = Symbol();
export const matrix = Symbol();
export const overhang = Symbol();
export const parallaxOrigin = Symbol();
export const parts = Symbol();
export const picture = Symbol();
export const placement = Symbol();
export const probe = Symbol();
export const redrawn = Symbol();
export const renderer = Symbol();
export const renders = Symbol();
export const resolveTile = Symbol();
export const retire = Symbol();
export const schedule = Symbol();
export const seed = Symbol();
export const session = Symbol();
export const shade = Symbol();
export const shakeX = Symbol();
export const shakeY = Symbol();
export const shove = Symbol();
export const smooth = Symbol();
export const spendPresses = Symbol();
export const textEntry = Symbol();
export const trimX = Symbol();
export const trimY = Symbol();
export const version = Symbol();
export const view = Symbol();
export const warp = Symbol();
