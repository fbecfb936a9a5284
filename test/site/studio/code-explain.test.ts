import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as calque from 'calque';
import { transform } from 'sucrase';
import { afterAll, expect, test } from 'vitest';
import { explainError } from '../../../src/site/studio/code/explain.ts';

const { Game, Input, Sound, Sprite, Surface, loadImage, loadSheet, loadTilemap, sequence } = calque;
const folder = mkdtempSync(join(tmpdir(), 'calque-explain-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const french = (message: string) => explainError(message)?.replaceAll('\u00a0', ' ');
const screen = new Surface(4, 4);
const newGame = () => new Game({ width: 4, height: 4 });
const png = calque.encodePng(screen);
const run = (code: string) => () => new Function(`'use strict';${code}`)();
const tiled = (more) =>
  JSON.stringify({
    type: 'map',
    orientation: 'orthogonal',
    width: 1,
    height: 1,
    tilewidth: 8,
    tileheight: 8,
    layers: [],
    tilesets: [],
    ...more,
  });

test.each([
  ['« x » doit être un nombre, et non « undefined »', () => screen.fillRect(undefined, 0, 1, 1, 'red')],
  ['et non « NaN »', () => screen.fillRect(Number.NaN, 0, 1, 1, 'red')],
  ['division par zéro', () => screen.fillRect(1 / 0, 0, 1, 1, 'red')],
  ["doit être une couleur, comme 'red'", () => screen.fillRect(0, 0, 1, 1, undefined)],
  ['Vouliez-vous écrire « yellow » ?', () => screen.clear('yelow')],
  ['doit être de 1 à', () => new Surface(0, 1)],
  ['doit être un nombre de 0 à 1, et non 50.', () => newGame().stage.addLayer({ depth: 50 })],
  ['l’une des valeurs', () => screen.blit(screen, 0, 0, { blend: 'plus' })],
  ['doit être une fonction', () => newGame().onStep(undefined)],
  ['Il manque sans doute « await »', () => new Sprite(Promise.resolve())],
  ['n’a pas d’option « widht ». Vouliez-vous écrire « width » ?', () => new Game({ widht: 1 })],
  ['« add » attend un objet', () => newGame().stage.add(screen)],
  ['pas d’animation nommée « run »', () => new Sprite(screen).play('run')],
  ['ligne 1, colonne 2', () => calque.spriteFromText(['#x'], { '#': 'red' })],
  ['La note nº 2', () => Sound.tune('C4 H9')],
  ['a déjà un objet « Input »', (game = newGame()) => [new Input(game), new Input(game)]],
  ['Une scène ne peut pas être', () => new calque.Scenes(newGame()).go(async () => {})],
  ['avec une étoile', () => sequence(newGame().stage, async () => {})],
  ['Aucune tuile', async () => new calque.Physics().addTiles(await loadTilemap(file('a.tmj', tiled({}))))],
  ['pas d’objet nommé « start »', async () => (await loadTilemap(file('a.tmj', tiled({})))).object('start')],
  ['pas de calque nommé « sky »', async () => (await loadTilemap(file('a.tmj', tiled({})))).tileLayer('sky')],
  ['gone.png » est introuvable', () => loadImage(join(folder, 'gone.png'))],
  [
    'a besoin de « t.png »',
    () =>
      loadSheet(
        file(
          'atlas.json',
          JSON.stringify({ frames: [{ filename: 'a', frame: { x: 0, y: 0, w: 1, h: 1 } }], meta: { image: 't.png' } }),
        ),
      ),
  ],
  ['est vide', () => loadSheet(file('empty.png', ''))],
  ['abîmé ou incomplet', () => loadImage(file('cut.png', png.subarray(0, 45)))],
  ['pas du genre attendu', () => loadTilemap(file('map.png', png))],
  ['« speed » n’est pas défini', run('speed++')],
  ['« a » est utilisé avant', run('a; let a;')],
  ['modifie une constante', run('const a = 1; a = 2;')],
  ['« size » peut être lu', run('new Map().size = 2;')],
  ['« hero.jmup » n’est pas une fonction', run('const hero = {}; hero.jmup();')],
  ['la propriété « x »', run('[][0].x')],
  ['la propriété « y »', run('[][0].y = 1')],
  ['écrivez « new »', run('class A {} A();')],
  ['n’est pas une classe', run('new Math()')],
  ['« super(…) »', run('new (class extends Map { constructor() { this.a = 1; } })')],
  ['pas un tableau', run('for (const a of 3);')],
  ['la pile a débordé', run('(function f() { f(); })()')],
  ['longueur d’un tableau', run('Array(1.5)')],
  ['déclaré deux fois', run('let a; let a;')],
  ['« await »', run('await fetch()')],
  ['JSON', run('JSON.parse("{a")')],
  ['pas refermé', () => transform("let a = 'b", { transforms: ['typescript'] })],
  ['Erreur de syntaxe', () => transform('if (a {', { transforms: ['typescript'] })],
])('a real error is explained: %s', async (expected, provoke) => {
  const error = await (async () => provoke())().then(() => undefined, String);
  expect(french(String(error)), error).toContain(expected);
});

test.each([
  ["ReferenceError: Can't find variable: speed", '« speed » n’est pas défini'],
  ["ReferenceError: can't access lexical declaration 'a' before initialization", '« a » est utilisé avant'],
  ['ReferenceError: Cannot access uninitialized variable.', 'Un nom est utilisé avant'],
  ["TypeError: invalid assignment to const 'a'", '« a » est une constante'],
  ['TypeError: Attempted to assign to readonly property.', 'modifie une constante'],
  ['TypeError: can\'t access property "x", hero is undefined', 'la propriété « x »'],
  ['TypeError: hero is undefined', 'n’existe pas'],
  ["TypeError: undefined is not an object (evaluating 'hero.body.x')", 'la propriété « x »'],
  ["TypeError: undefined is not an object (evaluating 'hero.y = 1')", 'la propriété « y »'],
  ["TypeError: hero.jmup is not a function. (In 'hero.jmup()', 'hero.jmup' is undefined)", '« hero.jmup »'],
  ["TypeError: class constructors must be invoked with 'new'", 'écrivez « new »'],
  ['InternalError: too much recursion', 'la pile a débordé'],
  ['SyntaxError: redeclaration of let a', 'déclaré deux fois'],
  ["SyntaxError: Cannot declare a let variable twice: 'a'.", 'déclaré deux fois'],
])('the wording of Firefox or Safari is explained: %s', (message, expected) => {
  expect(french(message)).toContain(expected);
});

test('a program’s own error is left alone', () => {
  expect(explainError('Error: the dragon is asleep')).toBeUndefined();
});
