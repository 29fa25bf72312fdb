// How far a long job has come. Its steps do not yield, so no timer could tell.

export type ProgressListener = (activity: string, done: number, total: number) => void;

let listener: ProgressListener | undefined;

export function onProgress(next: ProgressListener): void {
  listener = next;
}

/** The function to call after each of `total` steps. The last call ends the activity. */
export function counter(activity: string, total: number): () => void {
  let done = 0;
  return () => listener?.(activity, ++done, total);
}
