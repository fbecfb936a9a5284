// All that Python can ask of the world. WebAssembly reaches nothing but the functions that it is given, so this file
// is the whole sandbox. Pyodide's own JavaScript, which would lend it the host, is never loaded.

const LIBRARY_PATH = '/lib/python314.zip';
const ENVIRONMENT = ['PYTHONHOME=/', 'PYTHONHASHSEED=0', 'PYTHONUTF8=1', 'PYTHONNOUSERSITE=1'];

/** The numbers that Emscripten gives to these errors. */
const [BAD_FILE, NO_SUCH_FILE, NOT_PERMITTED] = [8, 44, 63];
const [STANDARD_ERROR, FIRST_FILE, MOST_FILES] = [2, 10, 20];
const DAY_MS = 86_400_000;
const WRITING = 3;
const READ_ONLY_FILE = 0o100444;
const STAT = { length: 96, mode: 4, size: 24 };

/** @internal Python asked for something that the sandbox does not have. */
export class Forbidden extends Error {}

/** @internal A computer with a clock, one file that can only be read, and channels that carry text. */
export class System {
  memory!: { buffer: ArrayBuffer };
  /** Takes what Python writes to a channel, and returns what it will read next. */
  onMessage: (channel: number, text: string) => string = () => '';
  readonly #library: Uint8Array;
  /** By file number. */
  readonly #positions = new Map<number, number>();
  readonly #encoder = new TextEncoder();
  readonly #decoder = new TextDecoder();
  #reply = new Uint8Array();
  #view = new DataView(new ArrayBuffer(0));
  #bytes = new Uint8Array();

  constructor(library: Uint8Array) {
    this.#library = library;
  }

  reset(): void {
    this.#positions.clear();
    this.#reply = new Uint8Array();
  }

  /** What stands in for a function that is not among the `calls`. */
  refusal(module: string, name: string): () => number {
    if (name.startsWith('__syscall_')) return () => -NOT_PERMITTED;
    if (module.startsWith('wasi') && name !== 'proc_exit') return () => NOT_PERMITTED;
    return () => {
      throw new Forbidden(name);
    };
  }

  /** Arguments are C's: a number is often an address in the memory. */
  readonly calls = {
    environ_sizes_get: (count: number, size: number) => {
      this.#setWord(count, ENVIRONMENT.length);
      return this.#setWord(size, ENVIRONMENT.join().length + 1);
    },
    environ_get: (list: number, start: number) => {
      let address = start;
      for (const [index, setting] of ENVIRONMENT.entries()) {
        this.#setWord(list + 4 * index, address);
        address += this.#setText(address, setting);
      }
      return 0;
    },
    _emscripten_get_progname: (result: number) => this.#setText(result, '/python'),
    __syscall_getcwd: (result: number) => this.#setText(result, '/'),
    _Py_emscripten_runtime: () => 0,
    _try_fcntl64: () => 0,
    __syscall_fcntl64: (file: number) => (this.#positions.has(file) ? 0 : -BAD_FILE),
    // Pyodide starts a table of JavaScript objects. It stays empty.
    __hiwire_deduplicate_new: () => null,
    emscripten_date_now: () => Date.now(),
    emscripten_get_now: () => Date.now(),
    clock_time_get: (_clock: number, _precision: bigint, result: number) =>
      this.#setLong(result, BigInt(Date.now()) * 1_000_000n),
    clock_res_get: (_clock: number, result: number) => this.#setLong(result, 1_000_000n),
    _tzset_js: () => 0,
    _localtime_js: (seconds: bigint, result: number) => this.#setDate(result, seconds),
    _gmtime_js: (seconds: bigint, result: number) => this.#setDate(result, seconds),
    // No chance at all, so that an answer gets the same grade each time.
    random_get: (address: number, length: number) => {
      this.#all().fill(1, address, address + length);
      return 0;
    },
    __syscall_stat64: (path: number, result: number) =>
      this.#isLibrary(path) ? this.#describe(result) : -NO_SUCH_FILE,
    __syscall_fstat64: (file: number, result: number) =>
      this.#positions.has(file) ? this.#describe(result) : -BAD_FILE,
    __syscall_openat: (_folder: number, path: number, flags: number) => {
      if (flags & WRITING || !this.#isLibrary(path)) return -NOT_PERMITTED;
      for (let file = FIRST_FILE; file < FIRST_FILE + MOST_FILES; file++) {
        if (this.#positions.has(file)) continue;
        this.#positions.set(file, 0);
        return file;
      }
      return -NOT_PERMITTED;
    },
    fd_close: (file: number) => (this.#positions.delete(file) ? 0 : BAD_FILE),
    fd_seek: (file: number, offset: bigint, whence: number, result: number) => {
      const position = this.#positions.get(file);
      if (position === undefined) return BAD_FILE;
      const target = Math.max(0, ([0, position, this.#library.length][whence] ?? 0) + Number(offset));
      this.#positions.set(file, target);
      return this.#setLong(result, BigInt(target));
    },
    fd_read: (file: number, buffers: number, _count: number, result: number) => {
      const buffer = this.#buffer(buffers);
      const position = this.#positions.get(file);
      const source = position === undefined ? this.#reply : this.#library.subarray(position);
      const part = source.subarray(0, buffer.length);
      buffer.set(part);
      if (position !== undefined) this.#positions.set(file, position + part.length);
      return this.#setWord(result, part.length);
    },
    /** On a channel, the count of bytes written is the length of the reply. */
    fd_write: (channel: number, buffers: number, _count: number, result: number) => {
      if (channel <= STANDARD_ERROR || channel >= FIRST_FILE) return BAD_FILE;
      this.#reply = this.#encoder.encode(this.onMessage(channel, this.#decoder.decode(this.#buffer(buffers))));
      return this.#setWord(result, this.#reply.length);
    },
  };

  /** A memory that grows empties the arrays made from it. */
  #all(): Uint8Array {
    if (this.#bytes.length === 0) {
      this.#bytes = new Uint8Array(this.memory.buffer);
      this.#view = new DataView(this.memory.buffer);
    }
    return this.#bytes;
  }

  #buffer(description: number): Uint8Array {
    const bytes = this.#all();
    const start = this.#view.getUint32(description, true);
    return bytes.subarray(start, start + this.#view.getUint32(description + 4, true));
  }

  /** Returns 0, which means success. */
  #setWord(address: number, value: number): number {
    this.#all();
    this.#view.setUint32(address, value, true);
    return 0;
  }

  #setLong(address: number, value: bigint): number {
    this.#all();
    this.#view.setBigInt64(address, value, true);
    return 0;
  }

  /** Fills C's `struct tm`, in universal time. */
  #setDate(address: number, seconds: bigint): number {
    const date = new Date(1000 * Number(seconds));
    const year = date.getUTCFullYear();
    const dayOfYear = Math.floor((date.getTime() - Date.UTC(year, 0)) / DAY_MS);
    const time = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
    const fields = [...time, date.getUTCDate(), date.getUTCMonth(), year - 1900, date.getUTCDay(), dayOfYear, 0, 0];
    for (const [index, value] of fields.entries()) this.#setWord(address + 4 * index, value);
    return 0;
  }

  /** Returns its length, with the zero that ends it. */
  #setText(address: number, text: string): number {
    return this.#encoder.encodeInto(`${text}\0`, this.#all().subarray(address, address + text.length + 1)).written;
  }

  #isLibrary(path: number): boolean {
    return this.#decoder.decode(this.#all().subarray(path, path + LIBRARY_PATH.length + 1)) === `${LIBRARY_PATH}\0`;
  }

  #describe(result: number): number {
    this.#all().fill(0, result, result + STAT.length);
    this.#setWord(result + STAT.mode, READ_ONLY_FILE);
    return this.#setWord(result + STAT.size, this.#library.length);
  }
}
