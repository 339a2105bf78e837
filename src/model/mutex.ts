/** Runs asynchronous jobs one at a time, in the order given. */
export class Mutex {
  private last: Promise<unknown> = Promise.resolve();

  run<T>(job: () => T | Promise<T>): Promise<T> {
    const result = this.last.then(job);
    this.last = result.then(ignore, ignore);
    return result;
  }
}

function ignore(): void {}
