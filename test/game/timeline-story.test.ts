import {
  destroy,
  encodeTimeline,
  Game,
  Group,
  loadTimeline,
  lookOf,
  rgb,
  Sheet,
  Sprite,
  Surface,
  Timeline,
} from 'calque';
import { describe, expect, it } from 'vitest';

const newSprite = () => new Sprite(Sheet.fromPictures(Array.from({ length: 6 }, () => new Surface(2, 2))));
const valuesAt = (timeline, times, read) => times.map((time) => timeline.seek(time) && read());

describe('to', () => {
  it("starts from the field's value, then from its last key, and waits in between", () => {
    const ball = { x: 10 };
    const story = new Timeline().to(ball, { x: 30 }, { start: 1 });
    expect(ball.x).toBe(10);
    story.seek(1.5).to(ball, { x: 70 }, { start: 4, duration: 2, ease: 'quadIn' });
    expect(valuesAt(story, [9, 0, 1.5, 3, 4, 5], () => ball.x)).toEqual([70, 10, 20, 30, 30, 40]);
  });

  it('goes on from a path, counts through frames, and changes other values at its end', () => {
    const sprite = newSprite();
    sprite.show(1);
    const story = new Timeline()
      .path(sprite, [
        { x: 0, y: 0 },
        { x: 8, y: 0 },
      ])
      .to(sprite, { x: 0, frameIndex: 5, flipX: true }, { start: 1, ease: 'linear' });
    const read = () => [sprite.x, sprite.frameIndex, sprite.flipX];
    expect(valuesAt(story, [1.5, 2], read)).toEqual([
      [4, 3, false],
      [0, 5, true],
    ]);
  });

  it('is stored as keys', async () => {
    const [door, other] = [
      { color: 'black', scale: 1 },
      { color: 'red', scale: 9 },
    ];
    const story = new Timeline().to(door, { color: 'white', scale: { x: 3, y: 1 } }, { start: 1 }).seek(1.5);
    (await loadTimeline(encodeTimeline(story, { door }), { door: other })).seek(1.5);
    expect(other).toEqual({ color: rgb(128, 128, 128), scale: { x: 2, y: 1 } });
  });

  it('adds nothing if one field is refused', () => {
    const ball = { x: 0, y: 0 };
    const story = new Timeline().to(ball, { y: 5 });
    expect(() => story.to(ball, { x: 9, y: 9 }, { start: 0.5 })).toThrow(
      "timeline.to: the keys of 'y' are out of order",
    );
    expect(() => story.to(ball, { x: 9 }, { delay: 2 })).toThrow("no option 'delay'");
    expect(() => story.to(ball, 9)).toThrow('values must be');
    expect([story.seek(9).duration, ball.x]).toEqual([1, 0]);
  });
});

it('onPose hears of each seek and step, after every field is set and before the events', () => {
  const game = new Game({ width: 8, height: 8 });
  const [first, second, heard] = [{ x: 0 }, { x: 0 }, []];
  const story = new Timeline().to(first, { x: 60 });
  const stop = story.onPose((seconds) => heard.push([seconds, first.x, second.x]));
  story.to(second, { x: 120 }).at(1 / 60, () => heard.push('event'));
  story.seek(5).play(game.stage);
  game.step(1);
  stop();
  game.step(1);
  expect(heard).toEqual([[1, 60, 120], [0, 0, 0], [1 / 60, 1, 2], 'event']);
  expect(() => story.onPose(3)).toThrow('listener must be a function');
});

it("keys the settings of a sprite's look that were never set", () => {
  const look = lookOf(newSprite());
  const hit = new Timeline()
    .keys(look, 'flash', [
      [0, undefined],
      [1, 'white'],
      [2, undefined],
    ])
    .to(look, { blend: 'add' });
  const read = () => [look.flash, look.blend];
  expect(valuesAt(hit, [1.5, 0], read)).toEqual([
    ['white', 'add'],
    [undefined, undefined],
  ]);
});

it('destroying a figure ends the timeline of its parts, but not one that moves the camera too', () => {
  const { stage } = new Game({ width: 8, height: 8 });
  const figure = stage.add(new Group());
  const part = figure.add(newSprite());
  const own = new Timeline().to(part, { x: 5 }).to(lookOf(part), { tint: 'red' }).play(stage);
  const shared = new Timeline().to(figure, { x: 5 }).to(stage.camera, { x: 5 }).play(stage);
  destroy(figure);
  expect([own.active, shared.active]).toEqual([false, true]);
});
