const SLICE_MS = 40;

/** Long work that yields wherever it can pause, with the fraction done if it is known. */
export type Steps<Result> = Generator<number | undefined, Result>;

/** Lets other tasks run between slices. In Firefox the background shares its thread with Winnow's pages. */
export async function runInSlices<Result>(
  steps: Steps<Result>,
  onProgress?: (fraction: number) => void,
): Promise<Result> {
  let fraction = 0;
  for (let sliceStart = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) {
      onProgress?.(1);
      return step.value;
    }
    fraction = step.value ?? fraction;
    if (performance.now() - sliceStart > SLICE_MS) {
      onProgress?.(fraction);
      await new Promise((resolve) => setTimeout(resolve));
      sliceStart = performance.now();
    }
  }
}

export function runAtOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Whether to look at the clock after a line. A long one can take as long as hundreds of hosts. */
export function isPausePoint(line: string, number: number): boolean {
  return number % 256 === 0 || line.length > 200;
}
