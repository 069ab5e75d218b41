/** Seeded numbers from 0 to before 1. */
export function seeded(seed) {
  let state = BigInt(seed);
  let [a, b] = [0, 0].map(() => Number((state = (state * 48271n + 12345n) % 2147483647n)) | 1);
  const step = () => {
    a = (Math.imul(a, 1664525) + 1013904223) | 0;
    b ^= b << 13;
    b ^= b >>> 17;
    b ^= b << 5;
    return (a + b) >>> 6;
  };
  return () => (step() + step() / 2 ** 26) / 2 ** 26;
}
