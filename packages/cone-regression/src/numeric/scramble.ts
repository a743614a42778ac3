/** Maps 32-bit integers one to one onto others that look random: MurmurHash3's last step, in the public domain. */
export function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** A number between ½ and 1½ that is different for each index, for breaking ties. */
export function unevenShare(index: number): number {
  return 1 + scramble(index + 1) / 2 ** 32;
}
