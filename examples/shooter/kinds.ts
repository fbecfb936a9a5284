// The enemies, and how each one attacks.
import { CRUISER, DART, MOTH, URCHIN } from './art.ts';
import { aim } from './bullets.ts';
import type { Kind } from './enemy.ts';
import { CYAN } from './palette.ts';
import { BOULDER, SHARDS } from './rocks.ts';

export const dart: Kind = { looks: DART, health: 2, points: 50 };

export const moth: Kind = {
  looks: MOTH,
  health: 9,
  points: 150,
  *attack(self, { bullets, ship }) {
    for (;;) {
      yield 0.7;
      bullets.fan(self, 3, 0.3, { angle: aim(self, ship), speed: 66, style: 'pink' });
      yield 0.9;
    }
  },
};

export const urchin: Kind = {
  looks: URCHIN,
  health: 42,
  points: 400,
  *attack(self, { bullets }) {
    for (let ring = 0; ; ring++) {
      yield 0.8;
      bullets.ring(self, 18, { angle: (ring * Math.PI) / 18, speed: 44, style: 'orange' });
    }
  },
};

export const cruiser: Kind = {
  looks: CRUISER,
  health: 130,
  points: 1200,
  *attack(self, { bullets, ship }) {
    for (;;) {
      yield 0.9;
      // The aim is fixed for the whole volley, which makes lanes to hide in.
      const angle = aim(self, ship);
      for (let row = 0; row < 5; row++) {
        bullets.fan(self, 8, 0.32, { angle, speed: 62, style: 'gold' });
        yield 0.13;
      }
    }
  },
};

const shards = SHARDS.map(
  (looks): Kind => ({
    looks,
    health: 4,
    points: 30,
    shatter: ({ x, y }, { effects }) => effects.frost.burst(x, y, 24),
  }),
);

export const boulder: Kind = {
  looks: BOULDER,
  health: 22,
  points: 100,
  shatter({ x, y }, battle) {
    battle.effects.frost.burst(x, y, 60, { speed: [30, 150], size: [2, 5] });
    battle.effects.shockWave({ x, y }, 44, CYAN);
    for (const [i, shard] of shards.entries()) {
      battle.spawn(shard, (t) => ({ x: x - (30 + 9 * i) * t, y: y + 30 * (i - 1) * (t + 0.4) }));
    }
  },
};
