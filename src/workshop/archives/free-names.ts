import { foldName } from '../../assets/locate-file.ts';

/** Hands out file names that differ in more than letter case. */
export class FreeNames {
  /** Each name that is taken, and the last number that was tried before it. */
  private readonly taken: Map<string, number>;

  constructor(taken: readonly string[]) {
    this.taken = new Map(taken.map((name) => [foldName(name), 1]));
  }

  claim(wanted: string, numbered = (count: number): string => `${count}-${wanted}`): string {
    let name = wanted;
    let count = this.taken.get(foldName(wanted)) ?? 1;
    while (this.taken.has(foldName(name))) name = numbered(++count);
    this.taken.set(foldName(name), 1).set(foldName(wanted), count);
    return name;
  }
}
