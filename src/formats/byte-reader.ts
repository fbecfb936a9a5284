/** The error for a file that ends before its content does. */
export function cutOff(): Error {
  return new Error('it is cut off: the file ends too early. Copy or download it again.');
}

/** The error for content that breaks its format's rules. */
export function damaged(cause: string): Error {
  return new Error(`it is damaged: ${cause}.`);
}

/** Reads numbers one after another, and throws a clear error rather than read past the end. */
export class ByteReader {
  /** Where the next read starts. */
  offset = 0;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #little: boolean;

  constructor(bytes: Uint8Array, order: 'little' | 'big' = 'little') {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#little = order === 'little';
  }

  get remaining(): number {
    return this.#bytes.length - this.offset;
  }

  /** Steps over `count` bytes, and returns where they start. */
  skip(count: number): number {
    if (count < 0) throw damaged('one of its parts has an impossible length');
    if (count > this.remaining) throw cutOff();
    this.offset += count;
    return this.offset - count;
  }

  /** The next bytes, as a view and not a copy. */
  bytes(count: number): Uint8Array {
    return this.#bytes.subarray(this.skip(count), this.offset);
  }

  u8(): number {
    return this.#bytes[this.skip(1)];
  }

  u16(): number {
    return this.#view.getUint16(this.skip(2), this.#little);
  }

  i16(): number {
    return this.#view.getInt16(this.skip(2), this.#little);
  }

  u32(): number {
    return this.#view.getUint32(this.skip(4), this.#little);
  }

  i32(): number {
    return this.#view.getInt32(this.skip(4), this.#little);
  }
}

/** The parts end to end. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
