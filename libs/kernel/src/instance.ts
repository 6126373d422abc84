interface Exports {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  firstFreeByte(): number;
  simulateGroup(job: number, seed: number, stream: number, firstDraw: number, group: number, sides: number): void;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

const PAGE = 65_536;
const ALIGNMENT = 64;

function compile(): object {
  let wasm: string;
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a build product, needed by simulations only
    ({ wasm } = require('../generated/kernel.json') as { wasm: string });
  } catch (cause) {
    throw new Error('The path kernel is not built. Run `npm run build`', { cause });
  }
  return new WebAssembly.Module(Buffer.from(wasm, 'base64'));
}

let compiled: object | undefined;

/** The kernel with a memory of its own, handed out from the bottom up. */
export class KernelInstance {
  readonly exports = new WebAssembly.Instance((compiled ??= compile())).exports;
  private top = this.exports.firstFreeByte();

  /** Reserves room for 4-byte numbers. Views made earlier may be detached by it. */
  reserve(numbers: number): number {
    const address = Math.ceil(this.top / ALIGNMENT) * ALIGNMENT;
    this.top = address + 4 * numbers;
    const { memory } = this.exports;
    if (this.top > memory.buffer.byteLength) memory.grow(Math.ceil((this.top - memory.buffer.byteLength) / PAGE));
    return address;
  }

  floatsAt(address: number, length: number): Float32Array {
    return new Float32Array(this.exports.memory.buffer, address, length);
  }

  putFloats(values: ArrayLike<number>): number {
    const address = this.reserve(values.length);
    this.floatsAt(address, values.length).set(values);
    return address;
  }

  putIntegers(values: number[]): number {
    const address = this.reserve(values.length);
    new Uint32Array(this.exports.memory.buffer, address, values.length).set(values);
    return address;
  }
}
