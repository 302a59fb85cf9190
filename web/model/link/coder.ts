// A binary arithmetic coder. Both ends narrow the same interval of 32-bit integers, so a bit that was
// expected costs almost nothing. Links depend on every operation here: a change needs a new version.

abstract class Coder {
  protected low = 0;
  protected high = 0xffffffff;

  /** The last integer that stands for a 1, when a 1 has probability `p`. */
  protected split(p: number): number {
    return Math.min(this.low + Math.floor((this.high - this.low) * p), this.high - 1);
  }

  protected narrow(bit: number, split: number): void {
    if (bit) this.high = split;
    else this.low = split + 1;
    while (this.low >>> 24 === this.high >>> 24) {
      this.settle(this.low >>> 24);
      this.low = (this.low << 8) >>> 0;
      this.high = ((this.high << 8) | 0xff) >>> 0;
    }
  }

  /** Called when both ends of the interval agree on their leading byte. */
  protected abstract settle(byte: number): void;
}

export class Encoder extends Coder {
  readonly bytes: number[] = [];

  write(bit: number, p: number): void {
    this.narrow(bit, this.split(p));
  }

  /** The zero at the end keeps base64 from ending in "-" or "_", which chat programs drop. */
  finish(): Uint8Array {
    return Uint8Array.from([...this.bytes, (this.low >>> 24) + 1, 0]);
  }

  protected settle(byte: number): void {
    this.bytes.push(byte);
  }
}

export class Decoder extends Coder {
  readonly #bytes: Uint8Array;
  #next = 0;
  #window = 0;

  constructor(bytes: Uint8Array) {
    super();
    this.#bytes = bytes;
    for (let i = 0; i < 4; i++) this.settle();
  }

  read(p: number): number {
    const split = this.split(p);
    const bit = this.#window <= split ? 1 : 0;
    this.narrow(bit, split);
    return bit;
  }

  protected settle(): void {
    this.#window = ((this.#window << 8) | (this.#bytes[this.#next++] ?? 0)) >>> 0;
  }
}
