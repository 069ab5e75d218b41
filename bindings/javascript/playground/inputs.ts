/** The shapes and orders on offer. Points are interleaved, in the unit square. */

type Random = () => number;
type Pair = [number, number];

const around = (turns: number, radius: number): Pair => [
  0.5 + radius * Math.cos(2 * Math.PI * turns),
  0.5 + radius * Math.sin(2 * Math.PI * turns),
];

export const SHAPES: Record<string, (random: Random) => Pair> = {
  disk: (random) => around(random(), Math.sqrt(random()) / 2),
  square: (random) => [random(), random()],
  circle: (random) => around(random(), 0.5),
  flower: (random) => {
    const turns = random();
    return around(turns, 0.38 + 0.12 * Math.cos(14 * Math.PI * turns));
  },
  "nested rings": (random) => around(random(), Math.ceil(6 * random()) / 12),
  clusters: (random) => {
    const cluster = Math.floor(7 * random());
    const [x, y] = around(cluster * 0.382, 0.14 + cluster * 0.04);
    const [dx, dy] = around(random(), 0.11 * random());
    return [x + dx - 0.5, y + dy - 0.5];
  },
  waves: (random) => {
    const x = random();
    return [x, 0.92 - 0.84 * x ** 1.7 + 0.05 * Math.sin(30 * x)];
  },
  "trade-off": (random) => {
    const angle = (random() * Math.PI) / 2;
    const radius = 1 - 0.5 * random() ** 3;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  },
};

/** Clockwise, which is the way that a front runs. */
const turnsOf = (x: number, y: number): number => 0.5 - Math.atan2(y - 0.5, x - 0.5) / (2 * Math.PI);
const PIECES = 12;
const inShuffledPieces = (key: number): number =>
  (((Math.floor(key * PIECES) * 5) % PIECES) + ((key * PIECES) % 1)) / PIECES;

/** Each gives a key from 0 to 1, by which the points are sorted. They are drawn at random, so shuffled needs none. */
export const ORDERS: Record<string, ((x: number, y: number, random: Random) => number) | undefined> = {
  shuffled: undefined,
  "by x": (x) => x,
  "around the centre": turnsOf,
  "ring by ring": (x, y) => (Math.round(12 * Math.hypot(x - 0.5, y - 0.5)) + turnsOf(x, y)) / 10,
  "12 arcs, shuffled": (x, y) => inShuffledPieces(turnsOf(x, y)),
  "12 strips, shuffled": inShuffledPieces,
  "12 passes by x": (x, _, random) => (Math.floor(PIECES * random()) + x) / PIECES,
};

export const SIZES = [10, 30, 100, 300, 1000, 10_000, 100_000, 1_000_000];
/** Above the largest size. */
const INDEX_RANGE = 2 ** 20;

export function makePoints(shape: string, order: string, count: number, seed: number): Float64Array {
  const random = seeded(seed);
  const drawn = new Float64Array(2 * count);
  const key = ORDERS[order];
  for (let at = 0; at < count; at++) [drawn[2 * at], drawn[2 * at + 1]] = SHAPES[shape](random);
  if (!key) return drawn;
  const places = placesInOrder(new Float64Array(count).map((_, at) => key(drawn[2 * at], drawn[2 * at + 1], random)));
  return drawn.map((_, at) => drawn[2 * places[at >> 1] + (at & 1)]);
}

function placesInOrder(keys: Float64Array): Float64Array {
  // A rounded key and its index share one double, since a typed array sorts far faster without a comparer.
  const places = keys
    .map((key, at) => Math.floor(key * 2 ** 32) * INDEX_RANGE + at)
    .sort()
    .map((keyed) => keyed % INDEX_RANGE);
  // Rounding leaves a few neighbours out of order, and each would end a run.
  for (let next = 1; next < places.length; next++) {
    for (let at = next; at > 0 && keys[places[at]] < keys[places[at - 1]]; at--) {
      [places[at], places[at - 1]] = [places[at - 1], places[at]];
    }
  }
  return places;
}

function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
