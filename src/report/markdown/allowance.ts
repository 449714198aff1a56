/** How many items each part of the comment may show. */
export interface Allowance {
  readonly remarks: number;
  readonly contracts: number;
  readonly consumers: number;
  /** Problems shown in full above the folds. */
  readonly featured: number;
  /** Of the other problems: those named at all, those with a link, and those in full. */
  readonly problemsNamed: number;
  readonly problemsLinked: number;
  readonly problemsInFull: number;
  readonly accepted: number;
  readonly acceptEntries: number;
  readonly warnings: number;
  readonly warningsInFull: number;
  readonly notes: number;
  readonly compatible: number;
}

const NOTHING: Allowance = {
  remarks: 0,
  contracts: 0,
  consumers: 0,
  featured: 0,
  problemsNamed: 0,
  problemsLinked: 0,
  problemsInFull: 0,
  accepted: 0,
  acceptEntries: 0,
  warnings: 0,
  warningsInFull: 0,
  notes: 0,
  compatible: 0,
};

const ALL = 2 ** 15;

/** The order in which space is spent: a little of everything, then the name of every break, then the detail. */
const CLAIMS: readonly (readonly [keyof Allowance, number])[] = [
  ['featured', 1],
  ['remarks', 10],
  ['contracts', 10],
  ['consumers', 10],
  ['acceptEntries', 10],
  ['accepted', 10],
  ['featured', ALL],
  ['warnings', 5],
  ['consumers', 50],
  ['problemsNamed', ALL],
  ['accepted', ALL],
  ['problemsLinked', ALL],
  ['consumers', ALL],
  ['warnings', 50],
  ['compatible', 10],
  ['problemsInFull', 10],
  ['acceptEntries', ALL],
  ['warnings', 200],
  ['problemsInFull', 100],
  ['contracts', ALL],
  ['warnings', ALL],
  ['warningsInFull', 25],
  ['notes', 100],
  ['compatible', 200],
];

/** The fullest text within a size, or undefined when not even the barest fits. */
export function fullestWithin(maxBytes: number, write: (allowance: Allowance) => string): string | undefined {
  const fits = (allowance: Allowance): boolean => Buffer.byteLength(write(allowance)) <= maxBytes;
  const everything = write({ ...NOTHING, ...Object.fromEntries(CLAIMS) });
  if (Buffer.byteLength(everything) <= maxBytes) return everything;
  if (!fits(NOTHING)) return undefined;
  const granted = { ...NOTHING };
  for (const [part, most] of CLAIMS) {
    granted[part] = largest(granted[part], most, (count) => fits({ ...granted, [part]: count }));
  }
  return write(granted);
}

/** The highest count that fits, given that `low` does. The steps start small, since late claims find little room. */
function largest(low: number, high: number, fits: (count: number) => boolean): number {
  if (fits(high)) return high;
  for (let step = 1; low < high; step *= 4) {
    const count = Math.min(low + step, (low + high + 1) >> 1);
    if (fits(count)) low = count;
    else high = count - 1;
  }
  return low;
}
