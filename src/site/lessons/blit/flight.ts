import { type Point, Surface } from 'calque';
import { balloon, countryside } from '../art.ts';

export type Erasing = 'copy' | 'black' | 'none';

/** A sprite on a screen that is never cleared, so that whatever is not erased stays. */
export class Flight {
  readonly background = countryside();
  readonly sprite = balloon();
  readonly screen = new Surface(this.background.width, this.background.height);
  place: Point = { x: 8, y: 16 };

  constructor() {
    this.restart();
  }

  restart(): void {
    this.screen.blit(this.background, 0, 0);
    this.draw();
  }

  draw(): void {
    this.screen.blit(this.sprite, this.place.x, this.place.y);
  }

  erase(how: Erasing): void {
    const { x, y } = this.place;
    const { width, height } = this.sprite;
    if (how === 'copy') this.screen.blit(this.background, x, y, { from: { x, y, width, height } });
    else if (how === 'black') this.screen.fillRect(x, y, width, height, 'black');
  }

  /** One whole frame. */
  flyTo(place: Point, how: Erasing): void {
    this.erase(how);
    this.place = place;
    this.draw();
  }
}
