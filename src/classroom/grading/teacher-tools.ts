// What a teacher's module may import from 'calque': enough to make cases and to judge colours.

export { clamp, lerp, round, wrap } from '../../basics/scalar.ts';
export { rgb, rgba, toRgba } from '../../color/color.ts';
export { hsv, toHsv } from '../../color/hsv.ts';
export { mix } from '../../color/mix.ts';
export { Random } from '../../math/random.ts';
export { atan2, cos, hypot, sin, tan } from '../../math/trigonometry.ts';
