import type { QuickJSContext, QuickJSHandle, QuickJSWASMModule } from 'quickjs-emscripten-core';
import { LIMITS } from './limits.ts';

const PAGE_BYTES = 65_536;

/** An engine that no sandbox is using, and whose last one closed cleanly. */
let spareEngine: QuickJSWASMModule | undefined;

async function newEngine(): Promise<QuickJSWASMModule> {
  const [core, build] = await Promise.all([
    import('quickjs-emscripten-core'),
    import('@jitl/quickjs-wasmfile-release-sync'),
  ]);
  // QuickJS's own memory limit misses most allocations under WebAssembly. A memory that cannot grow misses none.
  const wasmMemory = new WebAssembly.Memory({ initial: 256, maximum: LIMITS.memoryBytes / PAGE_BYTES });
  const variant = build.default as unknown as Parameters<typeof core.newVariant>[0];
  return core.newQuickJSWASMModuleFromVariant(core.newVariant(variant, { wasmMemory }) as never);
}

/** @internal An exception that code in the sandbox did not catch. */
export class Thrown extends Error {
  /** The stack inside the sandbox. */
  readonly trace: string;

  constructor(name: string, message: string, trace: string) {
    super(message);
    this.name = name;
    this.trace = trace;
  }
}

/** @internal A fresh QuickJS runtime. It has nothing to reach, but for a function that is lent to it. */
export class Sandbox {
  readonly context: QuickJSContext;
  /** The work done so far, in units of 10,000 branches or calls. */
  ticks = 0;
  /** Whether the time ran out. */
  isLate = false;
  /** Cleared when the engine's state is in doubt. It is then left to the garbage collector. */
  isSound = true;
  readonly #engine: QuickJSWASMModule;
  #handles: QuickJSHandle[] = [];
  #mostTicks = Infinity;
  #deadline = Infinity;

  static async open(): Promise<Sandbox> {
    const spare = spareEngine;
    spareEngine = undefined;
    return new Sandbox(spare ?? (await newEngine()));
  }

  private constructor(engine: QuickJSWASMModule) {
    this.#engine = engine;
    const runtime = engine.newRuntime();
    runtime.setMaxStackSize(LIMITS.stackBytes);
    runtime.setInterruptHandler(() => {
      const isOver = ++this.ticks > this.#mostTicks || Date.now() > this.#deadline;
      this.isLate ||= isOver;
      return isOver;
    });
    this.context = runtime.newContext();
  }

  /** Allows so much more work, from now. */
  allow(ticks: number, milliseconds: number): void {
    this.#mostTicks = this.ticks + ticks;
    this.#deadline = Date.now() + milliseconds;
  }

  /** Adds a global function. It takes a text and a function, and only texts pass either way. */
  lend(name: string, job: (text: string, callback: (text: string) => string) => string): void {
    const { context } = this;
    const lent = context.newFunction(name, (text, callee) => {
      const callback = (message: string) =>
        this.scoped(() => context.getString(this.call(callee, this.keep(context.newString(message)))));
      return context.newString(job(context.getString(text), callback));
    });
    context.setProp(context.global, name, this.keep(lent));
  }

  /** Frees `handle` when the sandbox closes. */
  keep(handle: QuickJSHandle): QuickJSHandle {
    this.#handles.push(handle);
    return handle;
  }

  /** Runs `job`, then frees the handles that it made. */
  scoped<T>(job: () => T): T {
    const count = this.#handles.length;
    const result = job();
    for (const handle of this.#handles.splice(count)) if (this.isSound) handle.dispose();
    return result;
  }

  /** The value of a script, or the exports of a module. */
  evaluate(code: string, file: string, type: 'global' | 'module'): QuickJSHandle {
    const { context } = this;
    const value = this.#unwrap(context.evalCode(code, file, { type }));
    if (type === 'global') return value;
    // A module that awaits at its top level gives a promise of its exports.
    for (;;) {
      const state = context.getPromiseState(value);
      if (state.type === 'fulfilled') return state.notAPromise ? value : this.keep(state.value);
      if (state.type === 'rejected') return this.#unwrap(state);
      if (this.isLate || !context.runtime.hasPendingJob()) {
        this.isLate = true;
        throw new Thrown('', 'it never finishes', '');
      }
      const { error } = context.runtime.executePendingJobs(100);
      if (error) this.#unwrap({ error });
    }
  }

  call(callee: QuickJSHandle, ...args: QuickJSHandle[]): QuickJSHandle {
    return this.#unwrap(this.context.callFunction(callee, this.context.undefined, args));
  }

  property(object: QuickJSHandle, name: string): QuickJSHandle {
    return this.keep(this.context.getProp(object, name));
  }

  close(): void {
    // An allocation that failed may have left the engine in any state, even if the answer caught the error.
    const mayHaveRunOut = this.#engine.getWasmMemory().buffer.byteLength > LIMITS.memoryBytes / 2;
    if (!this.isSound || this.isLate || mayHaveRunOut) return;
    try {
      const { runtime } = this.context;
      if (runtime.hasPendingJob()) return;
      for (const handle of this.#handles) handle.dispose();
      this.context.dispose();
      runtime.dispose();
      spareEngine = this.#engine;
    } catch {
      // The engine found a leak of its own and gave up. The next sandbox gets a new one.
    }
  }

  #unwrap(result: { value?: QuickJSHandle; error?: QuickJSHandle }): QuickJSHandle {
    const { context } = this;
    if (!result.error) return this.keep(result.value as QuickJSHandle);
    const thrown = this.keep(result.error);
    const textOf = (handle: QuickJSHandle) =>
      context.typeof(handle) === 'string' ? context.getString(handle).slice(0, 2000) : '';
    if (context.sameValue(thrown, context.null)) {
      // What QuickJS throws when it has no room left even for the error.
      throw new Thrown('InternalError', 'out of memory', '');
    }
    if (context.typeof(thrown) !== 'object') throw new Thrown('', context.getString(thrown).slice(0, 200), '');
    const [name, message, trace] = ['name', 'message', 'stack'].map((key) => textOf(this.property(thrown, key)));
    throw new Thrown(name.slice(0, 40), message.slice(0, 200), trace);
  }
}
