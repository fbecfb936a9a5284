import { Game, type Surface, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#39425c');
game.stage.background.surface.fillRect(12, 12, 296, 156, '#0b1f1c', { radius: 8 });

// The curve overshoots the grid, and the clip cuts it off.
function plot(x: number): [number, number] {
  return [x, 85 * sin(x / 70 + game.time / 2) * sin(x / 7 - 3 * game.time)];
}

game.stage.add({
  draw(screen) {
    screen.withClip(20, 20, 281, 141, () => {
      // As in a maths book: (0, 0) in the middle, and y growing upward.
      screen.withYUp(drawGraph, { x: 160, y: 90 });
    });
  },
});

function drawGraph(graph: Surface): void {
  for (let at = -140; at <= 140; at += 20) {
    const color = at === 0 ? '#7fd6a4' : '#1f4a40';
    graph.verticalLine(at, -90, 90, color);
    graph.horizontalLine(-160, 160, at, color);
  }
  const points = Array.from({ length: 161 }, (_, i) => plot(2 * i - 160));
  graph.polyline(points, '#5cffb040', { width: 5 });
  graph.polyline(points, '#d0ffe8');
  graph.text('y = 60', -136, 54, 'gold', { outline: '#0b1f1c' });
}
export default game;
