import { readPython } from '#host/python';
import { LIMITS } from '../grading/limits.ts';
import type { PythonFiles } from './files.ts';
import { CHANNELS, SERVER } from './server.ts';
import { System } from './system.ts';

const PAGE_BYTES = 65_536;
const SIGINT = 2;
/** Python asks for signals once in 50 branches or calls. A tick is 5,000 of those, which take about as long as JavaScript's 10,000. */
const POLLS_PER_TICK = 100;
/** How long a late answer has to say where it is. */
const LAST_POLLS = 200;

/** Compiling one of these takes up to a second, so it is done once, and not in an answer's own time. */
const SLOW_MODULES =
  'array bisect collections colorsys copy dataclasses decimal enum fractions functools heapq json numbers operator queue random re statistics string textwrap typing';

type CFunction = (a: number, b: number, c: number) => number;

/** The part of Pyodide's WebAssembly that is used: CPython's C functions, and its state. */
interface CPython {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  __indirect_function_table: { get(index: number): CFunction };
  __stack_pointer: { value: number };
  Py_EMSCRIPTEN_SIGNAL_HANDLING: { value: number };
  __wasm_call_ctors(): void;
  Py_InitializeEx(withSignals: number): void;
  PyRun_SimpleString(text: number): number;
  PyObject_CallNoArgs(callee: number): number;
  malloc(length: number): number;
  sbrk(more: number): number;
}

/** @internal The answer used up its time. */
export class Late extends Error {
  line?: number;
}

/** @internal CPython, whose whole state is one memory. Copying that memory back undoes all that an answer did. */
export class Interpreter {
  readonly #system: System;
  readonly #imported = new Set<string>();
  #python!: CPython;
  #snapshot = new Uint8Array();
  #stackPointer = 0;
  /** The address of the server's `serve`. */
  #serve = 0;
  #mostBytes = Infinity;
  #polls = 0;
  #mostPolls = Infinity;
  #deadline = Infinity;
  #pollsWhenLate = Infinity;

  private constructor(library: Uint8Array) {
    this.#system = new System(library);
  }

  static async start({ wasm, library }: PythonFiles): Promise<Interpreter> {
    const interpreter = new Interpreter(library);
    await interpreter.#boot(wasm);
    return interpreter;
  }

  /** The work done since `begin`. */
  get ticks(): number {
    return Math.floor(this.#polls / POLLS_PER_TICK);
  }

  /** Makes ready the slow modules that `source` seems to import. */
  prepare(source: string): void {
    const words = new Set(source.match(/\b(?:import|from)\b.*/g)?.flatMap((line) => line.split(/\W+/)));
    const modules = SLOW_MODULES.split(' ').filter((name) => words.has(name) && !this.#imported.has(name));
    if (modules.length === 0) return;
    this.begin(Infinity, Infinity);
    this.#execute(`import ${modules.join()}`);
    for (const name of modules) this.#imported.add(name);
    this.#takeSnapshot();
  }

  /** Forgets the last answer, and allows the next one so much work. */
  begin(ticks: number, milliseconds: number): void {
    const bytes = new Uint8Array(this.#python.memory.buffer);
    bytes.set(this.#snapshot);
    bytes.fill(0, this.#snapshot.length);
    this.#python.__stack_pointer.value = this.#stackPointer;
    this.#system.reset();
    this.#polls = 0;
    this.#mostPolls = ticks * POLLS_PER_TICK;
    this.#deadline = Date.now() + milliseconds;
    this.#pollsWhenLate = Infinity;
  }

  /** Sends the server a request, and returns its response. If this throws, nothing but `begin` may follow. */
  exchange(request: string, onCall: (calls: string) => string): string {
    const outer = this.#system.onMessage;
    let response: string | undefined;
    let pollsBefore = this.#polls;
    this.#system.onMessage = (channel, text) => {
      if (channel === CHANNELS.request) return request;
      if (channel === CHANNELS.call) {
        // Python also asks for signals for each integer that it writes, which is the bridge's work and not the answer's.
        if (this.#pollsWhenLate === Infinity) this.#polls = Math.max(pollsBefore, this.#polls - text.split(',').length);
        pollsBefore = this.#polls;
        return onCall(text);
      }
      if (channel === CHANNELS.late) throw Object.assign(new Late(), { line: Number(text) || undefined });
      response = text;
      return '';
    };
    try {
      this.#python.PyObject_CallNoArgs(this.#serve);
    } finally {
      this.#system.onMessage = outer;
    }
    if (response === undefined) throw this.#polls >= this.#pollsWhenLate ? new Late() : new Error('no response');
    return response;
  }

  async #boot(wasm: Uint8Array): Promise<void> {
    const compiled = await WebAssembly.compile(wasm as Uint8Array<ArrayBuffer>);
    const calls: Record<string, object> = {
      ...this.#system.calls,
      _Py_CheckEmscriptenSignals_Helper: () => this.#poll(),
      emscripten_get_heap_max: () => 0x7fff0000,
      emscripten_resize_heap: (bytes: number) => this.#grow(bytes >>> 0),
      _PyEM_TrampolineCall_JS: this.#trampoline(),
    };
    const imports: Record<string, Record<string, object>> = {};
    for (const wanted of WebAssembly.Module.imports(compiled)) {
      const group = wanted.module;
      const { name, kind } = wanted;
      imports[group] ??= {};
      // The globals are addresses of graphics and sound functions, which are left out.
      imports[group][name] =
        kind === 'global'
          ? new WebAssembly.Global({ value: 'i32', mutable: true }, 0)
          : (calls[name] ?? this.#system.refusal(group, name));
    }
    const python = (await WebAssembly.instantiate(compiled, imports as never)).exports as unknown as CPython;
    this.#python = python;
    this.#system.memory = python.memory;
    python.__wasm_call_ctors();
    python.Py_InitializeEx(1);
    this.#system.onMessage = (_, address) => {
      this.#serve = Number(address);
      return '';
    };
    this.#execute(SERVER);
    new Uint8Array(python.memory.buffer)[python.Py_EMSCRIPTEN_SIGNAL_HANDLING.value] = 1;
    this.#mostBytes = python.memory.buffer.byteLength + LIMITS.memoryBytes;
    this.#takeSnapshot();
  }

  /** CPython calls some C functions with more arguments than they take, which only JavaScript allows. */
  #trampoline() {
    const functions: CFunction[] = [];
    return (index: number, a: number, b: number, c: number): number => {
      functions[index] ??= this.#python.__indirect_function_table.get(index);
      return functions[index](a, b, c);
    };
  }

  #execute(code: string): void {
    const bytes = new TextEncoder().encode(`${code}\0`);
    const address = this.#python.malloc(bytes.length);
    new Uint8Array(this.#python.memory.buffer).set(bytes, address);
    if (this.#python.PyRun_SimpleString(address) !== 0) throw new Error('Python did not start.');
  }

  #takeSnapshot(): void {
    this.#snapshot = new Uint8Array(this.#python.memory.buffer.slice(0, this.#python.sbrk(0)));
    this.#stackPointer = this.#python.__stack_pointer.value;
  }

  /** A late answer gets a signal. If it goes on, an exception of JavaScript, which Python cannot catch, ends it. */
  #poll(): number {
    if (++this.#polls > this.#pollsWhenLate + LAST_POLLS) throw new Late();
    if (this.#polls > this.#pollsWhenLate || (this.#polls <= this.#mostPolls && Date.now() <= this.#deadline)) return 0;
    this.#pollsWhenLate = this.#polls;
    return SIGINT;
  }

  #grow(bytes: number): boolean {
    if (bytes > this.#mostBytes) return false;
    const { memory } = this.#python;
    // Growing is slow, so it takes half as much again.
    const target = Math.min(this.#mostBytes, 1.5 * bytes);
    memory.grow(Math.ceil((target - memory.buffer.byteLength) / PAGE_BYTES));
    return true;
  }
}

let started: Promise<Interpreter> | undefined;

/** @internal The one interpreter of this thread. */
export function interpreter(files?: PythonFiles): Promise<Interpreter> {
  started ??= (async () => Interpreter.start(files ?? (await readPython())))().catch((error) => {
    started = undefined;
    throw error;
  });
  return started;
}
