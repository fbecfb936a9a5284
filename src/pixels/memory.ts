// WebAssembly can only reach its own memory, so pixels live there when they can, in one arena that never grows. Each picture
// leases a part of it, and the garbage collector tells us when a lease is over. Pixels that find no room go on the ordinary
// heap, where the plain kernels give the same results more slowly.
import { FreeList } from './free-list.ts';
import { startSimd } from './simd.ts';

/** Some pixels. `address` is where the SIMD kernels find them, in bytes, or 0 if they are on the ordinary heap. */
export interface Allocation {
  readonly words: Uint32Array;
  readonly address: number;
}

/** Screens and layers are `reserved`: they still find room in the arena when ordinary surfaces have filled theirs. */
export type Placement = 'ordinary' | 'reserved' | 'heap';

const MEGABYTE = 1 << 20;
/** Fixed, because growing a WebAssembly memory detaches every view of it. Untouched pages cost nothing. */
const ARENA_BYTES = 256 * MEGABYTE;
const ORDINARY_BYTES = 160 * MEGABYTE;
/** Each allocation costs a finaliser record until the event loop turns, so a loop must not make millions. */
const ORDINARY_ALLOCATIONS = 65536;
/** Leaves address 0, and whatever the compiler keeps in low memory, alone. */
const FIRST_ADDRESS = 65536;
const CACHE_LINE = 64;

interface Lease {
  address: number;
  size: number;
  ordinary: boolean;
}

const sizeOf = (pixels: number): number => Math.ceil((Math.max(pixels, 1) * 4) / CACHE_LINE) * CACHE_LINE;

class Arena {
  readonly #memory: ArrayBuffer;
  /** The last line is left out, because a kernel may reach a few pixels past the end of a row. */
  readonly #free = new FreeList(FIRST_ADDRESS, ARENA_BYTES - CACHE_LINE);
  readonly #leases = new FinalizationRegistry<Lease>((lease) => this.#release(lease));
  #untouchedFrom = FIRST_ADDRESS;
  #ordinaryBytes = 0;
  #ordinaryAllocations = 0;

  constructor(memory: ArrayBuffer) {
    this.#memory = memory;
  }

  /** Whether a mere cache may take room. */
  get isRoomy(): boolean {
    return this.#ordinaryBytes < ORDINARY_BYTES / 2 && this.#ordinaryAllocations < ORDINARY_ALLOCATIONS / 2;
  }

  allocate(pixels: number, ordinary: boolean): Allocation | undefined {
    const size = sizeOf(pixels);
    if (ordinary && (this.#ordinaryBytes + size > ORDINARY_BYTES || this.#ordinaryAllocations >= ORDINARY_ALLOCATIONS))
      return;
    const address = this.#free.take(size);
    if (address === undefined) return;
    const words = new Uint32Array(this.#memory, address, pixels);
    if (address < this.#untouchedFrom) words.fill(0);
    this.#untouchedFrom = Math.max(this.#untouchedFrom, address + size);
    if (ordinary) this.#count(size, 1);
    this.#leases.register(words, { address, size, ordinary }, words);
    return { words, address };
  }

  /** Stops an allocation from being recycled: nobody can tell when the last view that a user made of it is gone. */
  keepForEver(allocation: Allocation): void {
    this.#leases.unregister(allocation.words);
  }

  giveBack({ words, address }: Allocation, ordinary: boolean): void {
    this.#leases.unregister(words);
    this.#release({ address, size: sizeOf(words.length), ordinary });
  }

  #release({ address, size, ordinary }: Lease): void {
    this.#free.release(address, size);
    if (ordinary) this.#count(-size, -1);
  }

  #count(bytes: number, allocations: number): void {
    this.#ordinaryBytes += bytes;
    this.#ordinaryAllocations += allocations;
  }
}

/** Undefined until first needed; null where WebAssembly is refused. */
export let arena: Arena | null | undefined;

/** Transparent pixels, in the arena if they fit. They are recycled once nothing refers to `words`. */
export function allocate(pixels: number, placement: Placement): Allocation {
  if (arena === undefined) {
    const memory = startSimd(ARENA_BYTES);
    arena = memory ? new Arena(memory) : null;
  }
  const allocation = placement === 'heap' ? undefined : arena?.allocate(pixels, placement === 'ordinary');
  return allocation ?? { words: new Uint32Array(pixels), address: 0 };
}
