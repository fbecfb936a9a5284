/** A paint that varies: it puts the words of `length` pixels, from (x, y) rightward, at the start of `row`. */
export type Shader = (row: Uint32Array, x: number, y: number, length: number) => void;
