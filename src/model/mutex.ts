/** Lets one asynchronous job in at a time, in the order of asking. */
export class Mutex {
  private isHeld = false;
  private readonly waiting: ((release: () => void) => void)[] = [];

  /** Waits for its turn, and gives the function that ends it. Call that once. */
  acquire(): Promise<() => void> {
    if (this.isHeld) return new Promise((acquired) => this.waiting.push(acquired));
    this.isHeld = true;
    return Promise.resolve(this.release);
  }

  async run<T>(job: () => Promise<T>): Promise<T> {
    const release = await this.acquire();
    try {
      return await job();
    } finally {
      release();
    }
  }

  private readonly release = (): void => {
    const next = this.waiting.shift();
    if (next) next(this.release);
    else this.isHeld = false;
  };
}
