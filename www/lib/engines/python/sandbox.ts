// MicroPython's WebAssembly, with none of its JavaScript.
//
// A module reaches only what it imports. This one is given memory up to a cap, files that it can
// write to as streams, and one that it can read: the board. Its roads to JavaScript all throw, and
// its calls to the file system all fail. The build has run Binaryen's Asyncify on it, so that a
// read of the board can give way to the worker and go on later.

import wasm from "../../../generated/micropython.wasm";

/** @internal All that Python can do outside its own memory. */
export interface Host {
  /** Reads `request` and writes the answer over it. False if there is none yet, and then it is asked again. */
  ask(request: Int32Array): boolean;
  write(file: number, bytes: Uint8Array): void;
}

interface Exports {
  memory: WebAssembly.Memory;
  __indirect_function_table: WebAssembly.Table;
  __wasm_call_ctors(): void;
  emscripten_stack_init(): void;
  emscripten_stack_get_current(): number;
  _emscripten_stack_restore(pointer: number): void;
  setThrew(threw: number, value: number): void;
  malloc(size: number): number;
  proxy_c_init(): void;
  mp_js_init(stackWords: number, heapBytes: number): void;
  mp_js_do_exec(text: number, length: number, result: number): void;
  asyncify_get_state(): number;
  asyncify_start_unwind(room: number): void;
  asyncify_stop_unwind(): void;
  asyncify_start_rewind(room: number): void;
  asyncify_stop_rewind(): void;
}

const MAX_BYTES = 256 << 20;
const PAGE_BYTES = 1 << 16;
const HEAP_BYTES = 4 << 20;
const STACK_WORDS = 4096;
/** Where Asyncify keeps the calls under way. */
const UNWIND_BYTES = 1 << 20;
const BOARD_FILE = 3;
const [UNWINDING, REWINDING] = [1, 2];
const [EBADF, ENOSYS] = [8, 52];
/** How Emscripten's `longjmp`, and so a Python exception, leaves the functions between. */
const JUMP = Symbol("longjmp");

let module: WebAssembly.Module | undefined;

/** @internal */
export class Sandbox {
  #exports: Exports;
  #host: Host;
  #room: number;
  #run: () => void;
  #isPaused = false;

  constructor(code: string, host: Host) {
    module ??= new WebAssembly.Module(wasm);
    const imports: Record<string, WebAssembly.ModuleImports> = {};
    for (const { module: from, name } of WebAssembly.Module.imports(module)) {
      imports[from] = { ...imports[from], [name]: this.#supply(name) };
    }
    const python = new WebAssembly.Instance(module, imports).exports as unknown as Exports;
    [this.#exports, this.#host] = [python, host];
    python.emscripten_stack_init();
    python.__wasm_call_ctors();
    python.mp_js_init(STACK_WORDS, HEAP_BYTES);
    python.proxy_c_init();
    this.#room = python.malloc(UNWIND_BYTES);
    const bytes = new TextEncoder().encode(code);
    const [text, result] = [python.malloc(bytes.length), python.malloc(12)];
    new Uint8Array(python.memory.buffer).set(bytes, text);
    this.#run = () => python.mp_js_do_exec(text, bytes.length, result);
  }

  /** Runs until the host has no answer. Returns whether there is more to run. */
  run(): boolean {
    const python = this.#exports;
    if (this.#isPaused) python.asyncify_start_rewind(this.#room);
    this.#run();
    this.#isPaused = python.asyncify_get_state() === UNWINDING;
    if (this.#isPaused) python.asyncify_stop_unwind();
    return this.#isPaused;
  }

  #supply(name: string): (...values: number[]) => unknown {
    const given: Record<string, (...values: number[]) => unknown> = {
      fd_read: (file = 0, list = 0, _, count = 0) => this.#read(file, list, count),
      fd_write: (file = 0, list = 0, _, count = 0) => this.#write(file, list, count),
      emscripten_resize_heap: (bytes = 0) => this.#grow(bytes >>> 0),
      _emscripten_throw_longjmp: () => {
        throw JUMP;
      },
      // A program gives the same display whenever it is run.
      mp_js_random_u32: () => 1,
      mp_js_ticks_ms: () => 0,
      mp_js_time_ms: () => 0,
    };
    if (name.startsWith("invoke_")) return (at = 0, ...values) => this.#invoke(at, values);
    if (name.startsWith("__syscall_")) return () => -ENOSYS;
    const refuse = (): never => {
      throw new Error("Python here cannot reach JavaScript.");
    };
    return given[name] ?? (name.startsWith("fd_") ? () => EBADF : refuse);
  }

  /** Calls one of the module's own functions, and catches a jump out of it. */
  #invoke(at: number, values: number[]): unknown {
    const python = this.#exports;
    const stack = python.emscripten_stack_get_current();
    try {
      return python.__indirect_function_table.get(at)(...values);
    } catch (thrown) {
      if (thrown !== JUMP) throw thrown;
      python._emscripten_stack_restore(stack);
      return python.setThrew(1, 0);
    }
  }

  #grow(bytes: number): boolean {
    const { memory } = this.#exports;
    if (bytes <= MAX_BYTES)
      memory.grow(Math.max(Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES), 0));
    return bytes <= MAX_BYTES;
  }

  /** The first buffer of a read's or a write's list, which is taken whole. */
  #buffer(list: number, count: number): [start: number, length: number] {
    const view = new DataView(this.#exports.memory.buffer);
    const length = view.getUint32(list + 4, true);
    view.setUint32(count, length, true);
    return [view.getUint32(list, true), length];
  }

  #write(file: number, list: number, count: number): number {
    this.#host.write(
      file,
      new Uint8Array(this.#exports.memory.buffer, ...this.#buffer(list, count)),
    );
    return 0;
  }

  #read(file: number, list: number, count: number): number {
    const python = this.#exports;
    if (python.asyncify_get_state() === REWINDING) python.asyncify_stop_rewind();
    if (file !== BOARD_FILE) return EBADF;
    const [start, length] = this.#buffer(list, count);
    if (!this.#host.ask(new Int32Array(python.memory.buffer, start, length >> 2))) {
      new Uint32Array(python.memory.buffer, this.#room, 2).set([
        this.#room + 8,
        this.#room + UNWIND_BYTES,
      ]);
      python.asyncify_start_unwind(this.#room);
    }
    return 0;
  }
}
