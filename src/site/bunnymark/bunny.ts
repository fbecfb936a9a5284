import { type Entity, Random, type Surface } from 'calque';

/** The screen's size, in pixels. */
export const [WIDTH, HEIGHT] = [1280, 720];
/** In pixels a second, each second. */
const GRAVITY = 900;

/** A stage entity. The other engines move the same bunnies, and draw them in their own way. */
export class Bunny implements Entity {
  readonly picture: Surface;
  /** The place of its picture among the coats. */
  readonly coat: number;
  x = 0;
  y = 0;
  #speedX = 0;
  #speedY = 0;
  #leap = 0;
  readonly #right: number;
  readonly #ground: number;

  /** The same `index` always gives the same bunny, caught at some point of its leap. */
  constructor(index: number, coats: Surface[]) {
    const random = new Random(index);
    this.coat = index % coats.length;
    this.picture = coats[this.coat];
    this.#right = WIDTH - this.picture.width;
    this.#ground = HEIGHT - this.picture.height - random.integer(0, 80);
    this.#leap = Math.sqrt(2 * GRAVITY * this.#ground * Math.sqrt(random.between(0.01, 1)));
    this.#speedX = random.between(-240, 240);
    this.#speedY = random.between(-this.#leap, this.#leap);
    this.x = random.between(0, this.#right);
    this.y = this.#ground - (this.#leap * this.#leap - this.#speedY * this.#speedY) / (2 * GRAVITY);
  }

  update(dt: number): void {
    this.#speedY += GRAVITY * dt;
    this.x += this.#speedX * dt;
    this.y += this.#speedY * dt;
    if (this.x < 0) this.#speedX = Math.abs(this.#speedX);
    else if (this.x > this.#right) this.#speedX = -Math.abs(this.#speedX);
    if (this.y > this.#ground) {
      this.y = this.#ground;
      this.#speedY = -this.#leap;
    }
  }

  draw(screen: Surface): void {
    screen.blit(this.picture, this.x, this.y);
  }
}
