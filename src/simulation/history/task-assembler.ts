import type { Assembler, Draft, DraftRow, FileContext } from "../../import/records/kind";
import { count, excerpt, some } from "../../tabular/faults";
import { duration } from "../format";

/** What the user can say about a history, beyond what holds for any file. */
export interface HistoryOptions {
  /** The seconds of a task for which the file has none. Without it, such a task is left out. */
  readonly defaultHandling?: number;
  /** Whether each row is an event in a task's life. */
  readonly events?: boolean;
}

type Rows = readonly [DraftRow, ...DraftRow[]];

export const HANDLING_ADVICE =
  "Name a column of durations with --map handlingSeconds=COLUMN, or one of closing times with --map completedAt=COLUMN, or give every task the same time, as with --default-handling 10m.";

/** Works out how long each task took, and makes one task of the rows of an event log. */
export class TaskAssembler implements Assembler {
  readonly joinsRows: boolean;
  private readonly rowsById = new Map<unknown, number>();
  private readonly repeats: number[] = [];
  /** The rows of tasks that have no handling time, and of those that end before they start. */
  private readonly open: number[] = [];
  private readonly backwards: number[] = [];
  private isEmpty = true;
  private readonly hasDurations: boolean;
  /** Whether anything in the file tells how long a task took. */
  private readonly hasTimes: boolean;

  constructor(
    private readonly file: FileContext,
    private readonly options: HistoryOptions,
  ) {
    this.joinsRows = options.events ?? false;
    this.hasDurations = file.header("handlingSeconds") !== undefined;
    this.hasTimes = this.hasDurations || this.joinsRows || file.header("completedAt") !== undefined;
  }

  assemble(rows: Rows): { draft: Draft; row: DraftRow } | undefined {
    this.isEmpty = false;
    const row = rows.reduce((first, it) => (startOf(it) < startOf(first) ? it : first));
    if (!this.joinsRows) this.checkRepeat(row);
    const { draft } = row;
    let seconds = handlingOf(rows, startOf(row));
    if (rows.some(({ hasFaults }) => hasFaults)) seconds ??= 0;
    if (seconds === undefined || (seconds < 0 && draft.handlingSeconds === undefined)) {
      (seconds === undefined ? this.open : this.backwards).push(row.number);
      // Without any times the file is refused, and its other faults belong in the same message.
      seconds = this.options.defaultHandling ?? (this.hasTimes ? undefined : 0);
    }
    if (seconds === undefined) return undefined;
    draft.handlingSeconds = seconds;
    draft.completedAt = undefined;
    return { draft, row };
  }

  finish(): void {
    const { file, options } = this;
    if (this.isEmpty) return;
    if (!this.hasTimes && options.defaultHandling === undefined) {
      // Repeated ids have led to the likelier cause.
      if (this.repeats.length === 0)
        file.addFault(`No column gives handlingSeconds. ${HANDLING_ADVICE}`);
      return;
    }
    const span = this.spanWithWaiting();
    if (span) {
      file.addNote(
        `Each task's handling time is ${span}. That includes waiting, so the replay overstates the work. If a column has the time worked, add --map handlingSeconds=COLUMN.`,
      );
    }
    this.noteOn(this.open, "with no handling time, as when still open");
    this.noteOn(this.backwards, "closed before being opened");
    if (this.repeats.length > 0 && this.mayRepeat()) {
      file.addNote(
        `${count(this.repeats.length, "row")} with the id of an earlier row counted as tasks of their own. If each row is an event, add --events.`,
      );
    }
  }

  private checkRepeat(row: DraftRow): void {
    const { id } = row.draft;
    if (!id) return;
    const earlier = this.rowsById.get(id);
    if (earlier === undefined) return void this.rowsById.set(id, row.number);
    this.repeats.push(row.number);
    if (this.mayRepeat()) return;
    row.addFault(
      "id",
      `Row ${earlier} has the same id. If each row is an event in a task's life, add --events. If each is a task, add --map "id=".`,
    );
  }

  /** In a list of calls, "Number" is the caller's. */
  private mayRepeat(): boolean {
    return this.file.isGuessed("id") && this.hasDurations;
  }

  private spanWithWaiting(): string | undefined {
    const [length, opened = "", closed] = ["handlingSeconds", "createdAt", "completedAt"].map(
      (field) => this.file.header(field),
    );
    if (closed !== undefined) return `the time from ${excerpt(opened)} to ${excerpt(closed)}`;
    if (length !== undefined) return /resol|close/i.test(length) ? excerpt(length) : undefined;
    return this.joinsRows ? "the time from its first event to its last" : undefined;
  }

  private noteOn(rows: readonly number[], state: string): void {
    if (rows.length === 0) return;
    const tasks = `${count(rows.length, "task")} ${state} (${rows.length > 1 ? "rows" : "row"} ${some(rows, String)})`;
    this.file.addNote(noteOnMissingTimes(tasks, this.options.defaultHandling));
  }
}

/** Says what became of `tasks`, a phrase that counts some without a handling time. */
export function noteOnMissingTimes(tasks: string, defaultHandling: number | undefined): string {
  return defaultHandling === undefined
    ? `Left out: ${tasks}. To replay such tasks too, add a time for them, as in --default-handling 10m.`
    : `Given ${duration(defaultHandling)} by --default-handling: ${tasks}.`;
}

function startOf({ draft }: DraftRow): number {
  return Number(draft.createdAt);
}

/** The sum of the rows' durations, or else the time until the last thing that happened. */
function handlingOf(rows: Rows, start: number): number | undefined {
  const numbers = (field: string): number[] =>
    rows.map(({ draft }) => draft[field]).filter((it) => typeof it === "number");
  const durations = numbers("handlingSeconds");
  if (durations.length > 0) return durations.reduce((sum, it) => sum + it);
  const closed = numbers("completedAt");
  const ends = closed.length === 0 && rows.length > 1 ? numbers("createdAt") : closed;
  return ends.length > 0 ? (ends.reduce((a, b) => Math.max(a, b)) - start) / 1000 : undefined;
}
