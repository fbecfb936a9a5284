import { cos, Game, Group, linearGradient, reach, type Surface, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear(linearGradient(0, 0, 0, 150, ['#35508f', '#f6b88a']));
game.stage.background.surface.fillRect(0, 150, 320, 30, '#3b3550');

const part = (x: number, y: number, width: number, height: number, color: string) => ({
  draw: (screen: Surface) => screen.fillRect(x, y, width, height, color, { radius: 4 }),
});
const robot = game.stage.add(new Group());

/** Two bones, one inside the other. */
function addLimb(y: number, length: number, color: string) {
  const upper = robot.add(new Group({ y }));
  upper.add(part(-4, -4, 8, length + 8, color));
  const lower = upper.add(new Group({ y: length }));
  lower.add(part(-3, -3, 6, length, color));
  lower.add(part(-5, length - 4, 12, 8, '#f4f1e8'));
  return { upper, lower, tip: { x: 0, y: length } };
}

const far = { arm: addLimb(-28, 16, '#23707d'), leg: addLimb(0, 23, '#23707d') };
robot.add(part(-11, -36, 22, 40, '#f2b134'));
robot.add(part(-12, -58, 26, 21, '#f4f1e8'));
robot.add(part(0, -53, 15, 8, '#22304f'));
const near = { leg: addLimb(0, 23, '#45c4c9'), arm: addLimb(-28, 16, '#45c4c9') };

game.onStep(() => {
  robot.x = ((80 + 40 * game.time) % 380) - 30;
  robot.y = 105 + 1.5 * cos(8 * game.time);
  for (const [side, { arm, leg }] of [far, near].entries()) {
    const phase = 4 * game.time + Math.PI * side;
    // The program only says where the foot and the hand go. The knee and the elbow follow.
    const foot = { x: robot.x + 16 * sin(phase), y: 146 - 9 * Math.max(cos(phase), 0) };
    reach(leg.upper, leg.lower, leg.tip, foot);
    reach(arm.upper, arm.lower, arm.tip, { x: robot.x + 6 - 16 * sin(phase), y: robot.y - 7 }, { bend: -1 });
  }
});
export default game;
