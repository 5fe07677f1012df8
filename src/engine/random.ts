const FINEST_SHARE = 2 ** 20;

/** Seeded xorshift numbers. The state lives in a typed array so that drawing one boxes nothing. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    // Neighbouring seeds must not start alike, and a zero state would stay zero.
    let mixed = Math.imul(seed ^ Math.floor(seed / 2 ** 32) ^ 0x5bd1e995, 0x9e3779b1);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    this.state[0] = mixed ^ (mixed >>> 13) || 1;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    let bits = this.state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.state[0] = bits;
    return (bits >>> 2) % limit;
  }

  between(lowest: number, highest: number): number {
    return lowest + this.below(highest - lowest + 1);
  }

  /** `share` runs from 0 to 1. A certainty draws no number. */
  chance(share: number): boolean {
    return share >= 1 || this.below(FINEST_SHARE) < share * FINEST_SHARE;
  }

  oneIn(chances: number): boolean {
    return this.below(chances) === 0;
  }
}
