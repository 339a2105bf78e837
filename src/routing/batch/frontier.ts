/**
 * What a choice costs. The lower `rank` wins, and `loss` (negated points) decides between equal
 * ranks. They are two numbers because one could not hold both exactly.
 */
export interface Penalty {
  readonly rank: number;
  readonly loss: number;
}

/** Negative if `a` is the smaller penalty. */
export function comparePenalties(a: Penalty, b: Penalty): number {
  return a.rank - b.rank || a.loss - b.loss;
}

/** A penalty for each column. An infinite rank marks a column that is out of reach. */
export class Penalties {
  readonly ranks: Float64Array;
  readonly losses: Float64Array;

  constructor(columns: number, rank: number) {
    this.ranks = new Float64Array(columns).fill(rank);
    this.losses = new Float64Array(columns);
  }

  set(column: number, rank: number, loss: number): void {
    this.ranks[column] = rank;
    this.losses[column] = loss;
  }

  rank(column: number): number {
    return this.ranks[column] ?? Infinity;
  }

  loss(column: number): number {
    return this.losses[column] ?? 0;
  }
}

/**
 * Dijkstra's search over the columns of a dense matrix. Each column has a price (the Hungarian
 * method's potential), which keeps every step of a path from being negative.
 */
export class Frontier {
  /** The columns whose distance is final, nearest first. */
  readonly settled: number[] = [];
  /** For each column, the row through which it was reached. */
  readonly via: Int32Array;
  /** The columns not yet settled, in the first `openCount` places. */
  private readonly open: Int32Array;
  private openCount = 0;
  /** Scratch space for `relax`, whose loop is slower if it grows an array. */
  private readonly ties: Int32Array;
  /** The place in `open` of the nearest column, or -1 if none is in reach. */
  private nearest = -1;
  /** The distance of the column settled last. */
  private radius: Penalty = { rank: -Infinity, loss: 0 };
  /** Whether `nearest` has been settled since `relax` found it. */
  private isNearestStale = true;
  /** The rows that this search has tried, and the length of the path to each. */
  private readonly tried = new Map<Penalties, Penalty>();
  private readonly distances: Penalties;
  private readonly prices: Penalties;

  constructor(width: number) {
    this.via = new Int32Array(width);
    this.open = new Int32Array(width);
    this.ties = new Int32Array(width);
    this.distances = new Penalties(width, Infinity);
    this.prices = new Penalties(width, 0);
  }

  /** How many columns the next `relax` will visit. */
  get size(): number {
    return this.openCount;
  }

  /** Begins a search over the first `columns` columns. Prices carry over. */
  restart(columns: number): void {
    for (let column = 0; column < columns; column++) this.open[column] = column;
    this.openCount = columns;
    this.settled.length = 0;
    this.tried.clear();
    this.radius = { rank: -Infinity, loss: 0 };
    this.distances.ranks.fill(Infinity);
  }

  /** The length of a path of `distance` to a column, once a row with these penalties has left it. */
  leaving(column: number, row: Penalties, distance: Penalty): Penalty {
    return {
      rank: distance.rank - this.prices.rank(column) - row.rank(column),
      loss: distance.loss - this.prices.loss(column) - row.loss(column),
    };
  }

  /** False if `relax` would change nothing, as the same penalties were tried from no further away. */
  canGainFrom(row: Penalties, start: Penalty): boolean {
    const earlier = this.tried.get(row);
    return this.isNearestStale || !earlier || comparePenalties(start, earlier) < 0;
  }

  /**
   * Tries a row, reached by a path of length `start`, on every open column. Nearly all the time of
   * a hard batch is spent here. Columns that tie with the radius are settled at once, which makes
   * tasks that rank the clerks alike cheap.
   */
  relax(rowIndex: number, row: Penalties, start: Penalty): void {
    const { open, ties, via } = this;
    const { ranks, losses } = this.distances;
    const { ranks: rowRanks, losses: rowLosses } = row;
    const { ranks: priceRanks, losses: priceLosses } = this.prices;
    const { rank: startRank, loss: startLoss } = start;
    const { rank: radiusRank, loss: radiusLoss } = this.radius;
    let nearest = -1;
    let nearestRank = Infinity;
    let nearestLoss = -Infinity;
    let kept = 0;
    let tied = 0;
    for (let place = 0, count = this.openCount; place < count; place++) {
      const column = open[place] ?? 0;
      let rank = ranks[column] ?? 0;
      let loss = losses[column] ?? 0;
      const newRank = startRank + (rowRanks[column] ?? 0) + (priceRanks[column] ?? 0);
      const newLoss = startLoss + (rowLosses[column] ?? 0) + (priceLosses[column] ?? 0);
      if (newRank < rank || (newLoss < loss && newRank === rank)) {
        ranks[column] = rank = newRank;
        losses[column] = loss = newLoss;
        via[column] = rowIndex;
      }
      if (rank < nearestRank || (loss < nearestLoss && rank === nearestRank)) {
        if (loss === radiusLoss && rank === radiusRank) {
          ties[tied++] = column;
          continue;
        }
        nearest = kept;
        nearestRank = rank;
        nearestLoss = loss;
      }
      open[kept++] = column;
    }
    for (let tie = 0; tie < tied; tie++) this.settled.push(ties[tie] ?? 0);
    this.openCount = kept;
    this.nearest = nearest;
    this.isNearestStale = false;
    this.tried.set(row, start);
  }

  /** Settles the column that the last `relax` found nearest, unless it lies beyond `limit`. */
  settleNearest(limit: Penalty): void {
    if (this.nearest < 0) return;
    const column = this.open[this.nearest] ?? 0;
    const distance = this.distanceOf(column);
    if (comparePenalties(distance, limit) > 0) return;
    this.open.copyWithin(this.nearest, this.nearest + 1, this.openCount--);
    this.settled.push(column);
    this.radius = distance;
    this.isNearestStale = true;
  }

  /** The length of the shortest known path to a column, with the column's price. */
  distanceOf(column: number): Penalty {
    return { rank: this.distances.rank(column), loss: this.distances.loss(column) };
  }

  /** Ends a search: each settled column gets dearer by how much nearer it was than the goal. */
  raiseSettledPrices(goal: Penalty): void {
    for (const column of this.settled) {
      const { rank, loss } = this.distanceOf(column);
      this.raisePrice(column, { rank: goal.rank - rank, loss: goal.loss - loss });
    }
  }

  raisePrice(column: number, { rank, loss }: Penalty): void {
    this.prices.set(column, this.prices.rank(column) + rank, this.prices.loss(column) + loss);
  }
}
