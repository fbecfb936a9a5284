export const [WIDTH, HEIGHT] = [384, 216];

export const INK = 0x261c3a;
export const CREAM = 0xfff4e0;
export const GOLD = 0xffc838;
export const RED = 0xf03848;
export const ICE = 0x90e8ff;
