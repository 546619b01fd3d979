/** Tells the host which fraction of a long task is done. Cheap enough to call in a loop. */
export type ReportProgress = (fraction: number) => void

/**
 * A pure function that runs on a worker thread. `input` is small and differs from call to call.
 * `shared` is what all parts of a job have in common, such as the code: a worker decodes it once
 * and passes the same object to every part. Outputs are plain JSON.
 */
export type Task = (input: never, shared: never, report: ReportProgress) => unknown

/** Builds something costly, such as a decoder, once for each `shared` object. */
export function oncePerShared<Shared extends object, Built>(
  build: (shared: Shared) => Built,
): (shared: Shared) => Built {
  const built = new WeakMap<Shared, Built>()
  return (shared) => {
    const value = built.get(shared) ?? build(shared)
    built.set(shared, value)
    return value
  }
}
