export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The median with the lowest and highest value, which show how noisy the machine was. */
export function withRange(values, digits) {
  const [middle, low, high] = [median(values), Math.min(...values), Math.max(...values)].map((n) => n.toFixed(digits));
  return values.length > 1 ? `${middle} (${low} to ${high})` : middle;
}

export function geometricMean(values) {
  return values.reduce((product, value) => product * value, 1) ** (1 / values.length);
}
