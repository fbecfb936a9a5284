import { clamp, cos, hypot, type Point, type Surface, shake, sin, withAlpha } from 'calque';
import { SHIP } from './art.ts';
import type { Battle } from './battle.ts';
import { BOMB_BUTTON, isPressed } from './hud.ts';
import { CENTERED, CYAN, HEIGHT, INK, MINT, WHITE, WIDTH } from './palette.ts';

export const SPEED = 132;
export const MAX_SHIELDS = 5;
export const MAX_BOMBS = 5;
/** For each level of power, the guns: how far from the middle each is, and its angle. */
const GUNS = [
  [
    [-3, 0],
    [3, 0],
  ],
  [
    [0, 0],
    [-7, -0.04],
    [7, 0.04],
  ],
  [
    [-3, 0],
    [3, 0],
    [-8, -0.12],
    [8, 0.12],
  ],
  [
    [0, 0],
    [-5, -0.04],
    [5, 0.04],
    [-9, -0.2],
    [9, 0.2],
  ],
];
export const MAX_POWER = GUNS.length - 1;

export function drawShip(screen: Surface, { x, y }: Point, time: number, banking = false): void {
  const flame = 11 + 3 * sin(time * 50);
  for (const nozzle of [y - 3, y + 3]) {
    screen.fillEllipse(x - 17, nozzle, flame - 3, 3, '#2a7fff50', { blend: 'add' });
    screen.fillTriangle(x - 13, nozzle - 2, x - 13, nozzle + 2, x - 15 - flame, nozzle, CYAN);
    screen.horizontalLine(x - 13, x - 13 - flame / 2, nozzle, WHITE);
  }
  screen.blit(SHIP[Number(banking)].picture, x, y, CENTERED);
}

export class Ship {
  readonly z = 3;
  readonly battle: Battle;
  x = 60;
  y = HEIGHT / 2;
  shields = MAX_SHIELDS;
  bombs = 3;
  power = 0;
  /** Seconds left during which nothing can hurt it. */
  safeFor = 2;
  #banking = false;
  #reload = 0;
  #finger: Point | undefined;

  constructor(battle: Battle) {
    this.battle = battle;
  }

  /** Only the light in the middle of the ship can be hit. */
  get hitbox() {
    return { x: this.x, y: this.y, radius: 1.5 };
  }

  update(dt: number): void {
    const { input, effects, shots, sounds } = this.battle;
    this.safeFor -= dt;
    this.#steer(dt);
    const secondFinger = input.pointers.some(({ id, pressed }) => id > 0 && pressed);
    if (input.pressed('bomb') || secondFinger || isPressed(input, BOMB_BUTTON)) this.#bomb();
    this.#reload -= dt;
    if (this.#reload > 0 || this.battle.isOver) return;
    this.#reload = 0.125;
    for (const [offset, angle] of GUNS[this.power]) {
      shots.all.push({ x: this.x + 12, y: this.y + offset, vx: 380 * cos(angle), vy: 380 * sin(angle), radius: 3 });
    }
    effects.frost.burst(this.x - 22, this.y, 2, { angle: [2.9, 3.4], speed: [80, 140], size: 1 });
    sounds.shot.play({ volume: 0.06 });
  }

  #steer(dt: number): void {
    const { input } = this.battle;
    const [across, down] = [input.axis('left', 'right'), input.axis('up', 'down')];
    const reach = (SPEED * dt * (input.held('slow') ? 0.45 : 1)) / Math.max(hypot(across, down), 1);
    let [dx, dy] = [across * reach, down * reach];
    // The ship copies a drag from wherever it starts, so the finger need not hide it.
    const { x, y, held, pressed } = input.pointer;
    if (held && !pressed && this.#finger) [dx, dy] = [dx + x - this.#finger.x, dy + y - this.#finger.y];
    this.#finger = held ? { x, y } : undefined;
    this.x = clamp(this.x + dx, 12, WIDTH - 16);
    this.y = clamp(this.y + dy, 20, HEIGHT - 10);
    this.#banking = Math.abs(dy) > 0.5;
  }

  #bomb(): void {
    if (this.bombs === 0 || this.battle.isOver) return;
    const { effects, enemies, sounds, stage } = this.battle;
    this.bombs--;
    this.safeFor = Math.max(this.safeFor, 2);
    this.battle.clearBullets();
    for (const enemy of [...enemies]) enemy.damage(30);
    const { x, y } = this;
    effects.show(0.7, (screen, t) => {
      screen.fillCircle(x, y, 420 * t, withAlpha(CYAN, 90 * (1 - t)), { blend: 'add' });
      screen.circle(x, y, 420 * t, withAlpha(WHITE, 255 * (1 - t)), { width: 5 });
      screen.circle(x, y, 300 * t, withAlpha(CYAN, 255 * (1 - t)), { width: 2 });
    });
    shake(stage, { strength: 5, duration: 0.6 });
    sounds.blast.play({ pitch: 0.6 });
  }

  hurt(): void {
    if (this.safeFor > 0 || this.battle.isOver) return;
    this.shields--;
    this.safeFor = 2.5;
    this.bombs = Math.max(this.bombs, 1);
    this.battle.chain = 0;
    this.battle.clearBullets();
    this.battle.effects.explode(this, this.shields > 0 ? 18 : 40);
    this.battle.sounds.hurt.play();
    if (this.shields > 0) return;
    this.battle.stage.remove(this);
    this.battle.end('lost');
  }

  draw(screen: Surface): void {
    const { x, y, safeFor } = this;
    drawShip(screen, this, this.battle.time, this.#banking);
    if (safeFor > 0) {
      const strength = Math.min(safeFor, 1) * (0.75 + 0.25 * sin(safeFor * 16));
      screen.fillCircle(x, y, 19, withAlpha(CYAN, 40 * strength));
      screen.circle(x, y, 19, withAlpha(CYAN, 230 * strength));
    }
    screen.fillCircle(x, y, 3, INK);
    screen.fillCircle(x, y, 2, MINT);
    screen.setPixel(x, y, WHITE);
  }
}
