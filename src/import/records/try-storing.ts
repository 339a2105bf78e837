import { InputError } from "../../kit";
import { faultsError } from "../../tabular/faults";
import type { Reading } from "./read-records";

/**
 * Gives the result of `store`, or throws one error with the faults of both reading and storing.
 * A file with faults is still tried, so that an unknown deputy is reported together with them:
 * `store` must then keep nothing. `consequence` ends the error.
 */
export async function tryStoring<Result>(
  reading: Reading<unknown>,
  consequence: string,
  store: () => Promise<Result>,
): Promise<Result> {
  const faults = [...reading.faults];
  try {
    const result = await store();
    if (faults.length === 0) return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Both reading and storing object to a repeated id.
    const known = new Set(faults.map(({ row, column }) => `${row} ${column}`));
    for (const { path, message } of error.issues) {
      const [, index, ...rest] = path;
      const fault = reading.locate(Number(index), { path: rest, message });
      const mayNameUnreadRow = fault.value !== undefined && reading.strayCells.has(fault.value);
      if (!mayNameUnreadRow && !known.has(`${fault.row} ${fault.column}`)) faults.push(fault);
    }
  }
  throw faultsError(faults, consequence);
}
