/** The least whole number from `low` to `high` that passes a test which `high` and all above the answer pass. */
export function leastPassing(low: number, high: number, passes: (value: number) => boolean): number {
  let [failing, passing] = [low - 1, high];
  while (passing - failing > 1) {
    const middle = failing + Math.floor((passing - failing) / 2);
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}
