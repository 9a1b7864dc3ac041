import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** A seeded source of whole numbers from 0 to count − 1. */
export function seededChooser(seed: number): (count: number) => number {
  const generator = xoroshiro128plus(scramble(scramble(Math.floor(seed / 2 ** 32)) ^ seed));
  // Its first outputs follow the seed's bits too closely.
  generator.jump();
  return (count) => uniformInt(generator, 0, count - 1);
}

/** One-to-one on 32 bits, so that seeds 1, 2, 3 start far apart. */
function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
