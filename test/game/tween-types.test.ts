import ts from 'typescript';
import { expect, it } from 'vitest';

const PROGRAM = `
import type { Sprite } from '../../src/sprites/sprite.ts';
import { type Tween, tween, type TweenValues } from '../../src/game/motion/tween.ts';
declare const stage: Parameters<typeof tween>[0];
declare const sprite: Sprite;
declare const Base: typeof Sprite;

class Hero extends Base {
  #lives = 3;
  private speedUp = 1;
  protected glow = 0;
  hop() {
    tween(stage, this, { x: 1, glow: this.#lives, scale: 2 }).next({ speedUp: 2, y: 2, scale: { x: 1, y: 2 } });
    // @ts-expect-error
    tween(stage, this, { glwo: 1 });
    // @ts-expect-error
    tween(stage, this, { flipX: 1 });
  }
}
class Dot {
  x = 0;
  color = 'red';
  motion?: Tween<Dot>;
  go() {
    this.motion = tween(stage, this, { x: 1, color: 'blue' });
  }
}
const kept: Tween<Sprite> = tween(stage, sprite, { scale: 2 }).next({ scale: { x: 2, y: 1 }, anchor: { x: 0, y: 1 } });
const fade = <T extends Sprite>(thing: T) => tween(stage, thing, { opacity: 0 });
const pass = <T extends object>(thing: T, values: TweenValues<T>): Tween<T> => tween(stage, thing, values);
// @ts-expect-error
tween(stage, sprite, { x: { x: 1, y: 1 } });
`;

it('tween accepts this and a scale, and refuses fields that cannot move', () => {
  const path = `${import.meta.dirname.replaceAll('\\', '/')}/program.ts`;
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, lib: ['ES2023'], types: [] }, '.');
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? PROGRAM : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
}, 60_000);
