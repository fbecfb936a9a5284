import { findTagged, orderBy, Random, Stage } from 'calque';
import { expect, test } from 'vitest';

function logged(fields) {
  const stage = new Stage(4, 4);
  const log = [];
  const entities = Object.entries(fields).map(([name, own]) =>
    stage.add({ name, draw: () => log.push(name), update: () => log.push(name), ...own }),
  );
  const during = (action) => {
    action();
    return log.splice(0).join('');
  };
  return { stage, entities, drawn: () => during(() => stage.render()), updated: () => during(() => stage.update(1)) };
}

test('an order changes drawing only, keeps equals as added, and follows changes', () => {
  const { stage, entities, drawn, updated } = logged({ a: { z: 2 }, b: {}, c: { z: -1 }, d: { z: 2 }, e: { z: 0 } });
  expect(drawn()).toBe('abcde');
  stage.main.order = orderBy('z');
  expect([drawn(), updated()]).toEqual(['cbead', 'abcde']);
  entities[0].z = entities[1].z = Infinity;
  expect(drawn()).toBe('cedab');
  stage.main.order = orderBy((entity) => -entity.name.charCodeAt(0));
  expect(drawn()).toBe('edcba');
  stage.main.order = undefined;
  expect(drawn()).toBe('abcde');
});

test('an entity removed while an ordered layer draws is not drawn', () => {
  const { stage, entities, drawn } = logged({ a: { y: 3 }, b: { y: 2 } });
  stage.main.order = orderBy('y');
  stage.add({ y: 1, draw: () => stage.remove(entities[0]) });
  expect(drawn()).toBe('b');
});

test('bad orders and keys are named, and the stage recovers', () => {
  const { stage, entities, drawn } = logged({ a: { y: Number.NaN } });
  expect(() => stage.addLayer({ order: 'y' })).toThrow("addLayer: order must be like orderBy('y'), not 'y'");
  expect(() => orderBy(3)).toThrow('orderBy: key');
  stage.main.order = orderBy('y');
  expect(drawn).toThrow("orderBy: an entity's y must be a number, not NaN");
  entities[0].y = 0;
  expect(drawn()).toBe('a');
});

test('tags are found on a stage or a layer, as whole words', () => {
  const { stage } = logged({ a: { tag: 'foe' }, b: { tags: ['big', 'foe'] }, c: { tags: 'foes' }, d: { tags: 7 } });
  stage.background.add({ name: 'e', tags: new Set(['foe']), draw() {} });
  const names = (where) => findTagged(where, 'foe').map(({ name }) => name);
  expect([names(stage), names(stage.main)]).toEqual([
    ['e', 'a', 'b'],
    ['a', 'b'],
  ]);
  expect(() => findTagged({}, 'foe')).toThrow('findTagged: where must be a stage or a layer');
  expect(() => findTagged(stage)).toThrow('findTagged: tag must be a string');
});

test('what a tag finds can be removed during an update', () => {
  const { stage, entities, updated } = logged({ a: { tag: 'foe' }, b: {}, c: { tag: 'foe' }, d: {} });
  entities[1].update = () => {
    for (const foe of findTagged(stage, 'foe')) stage.remove(foe);
  };
  expect(updated()).toBe('ad');
  expect(findTagged(stage, 'foe')).toEqual([]);
});

test('orderBy agrees with the built-in stable sort, as the crowd grows and shrinks', () => {
  const [random, order] = [new Random(1), orderBy('y')];
  for (const length of [0, 1, 2, 3, 7, 300, 64, 701, 5]) {
    const crowd = Array.from({ length }, (_, id) => ({ id, y: random.integer(-9, 9) / 2, draw() {} }));
    expect(order([...crowd])).toEqual(crowd.sort((a, b) => a.y - b.y));
  }
});
