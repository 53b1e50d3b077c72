/** The results in order, with `count` items under way at a time. After an error no further item is begun. */
export async function mapInLanes<Item, Outcome>(
  items: readonly Item[],
  count: number,
  work: (item: Item) => Promise<Outcome>,
  onProgress?: (done: number, total: number) => void,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  let [begun, done] = [0, 0];
  const lane = async (): Promise<void> => {
    try {
      while (begun < items.length) {
        const position = begun++;
        outcomes[position] = await work(items[position]);
        onProgress?.(++done, items.length);
      }
    } finally {
      begun = items.length;
    }
  };
  onProgress?.(done, items.length);
  const lanes = Array.from({ length: Math.min(count, items.length) }, lane);
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
  return outcomes;
}
