import { atan2 } from 'calque';
import { bendAt, beside, LAP, PADS, turnBetween } from '../../examples/racer/track.ts';

/** What a player with a keyboard would hold: [steer, brake, drift]. */
export function botControls({ player, karts }, { drifts = true, seeksPads = true } = {}) {
  const bend = bendAt(player.mark + 3, 20);
  const pad = seeksPads && PADS.find(({ mark }) => (mark + 2 - player.mark + 9 * LAP) % LAP < 34);
  const blocker = karts.find(
    ({ mark, side }) => mark > player.mark && mark < player.mark + 8 && Math.abs(side - player.side) < 22,
  );
  const side = blocker ? blocker.side + (blocker.side > 0 ? -32 : 32) : pad ? pad.side : 14 * bend;
  const aim = beside(player.mark + 15, side);
  const error = turnBetween(player.heading - 0.14 * player.drift, atan2(aim.y - player.y, aim.x - player.x));
  const steer = Math.abs(error) > 0.09 ? Math.sign(error) : 0;
  const wantsDrift = player.drift ? bend * player.drift > 0.25 && error * player.drift > -0.25 : bend * steer > 0.55;
  return [steer, 0, Number(drifts && wantsDrift)];
}

/** Plays from the title to the results. */
export function playRacer({ game, input, progress }) {
  game.step(20);
  input.script.tap('confirm');
  while (!['won', 'lost'].includes(progress.phase)) {
    if (progress.race && game.steps % 3 === 0) {
      const [steer, , drift] = progress.race.isOver ? [0, 0, 0] : botControls(progress.race);
      input.script.hold('left', steer < 0);
      input.script.hold('right', steer > 0);
      input.script.hold('Space', drift > 0);
    }
    game.step();
  }
  game.step(40);
}
