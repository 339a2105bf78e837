/** Lets one asynchronous job in at a time, in the order of asking. */
export class Mutex {
  private last: Promise<void> = Promise.resolve();

  /** Waits for its turn, and gives the function that ends it. */
  acquire(): Promise<() => void> {
    const previous = this.last;
    return new Promise((acquired) => {
      this.last = new Promise((release) => void previous.then(() => acquired(release)));
    });
  }

  async run<T>(job: () => Promise<T>): Promise<T> {
    const release = await this.acquire();
    try {
      return await job();
    } finally {
      release();
    }
  }
}
