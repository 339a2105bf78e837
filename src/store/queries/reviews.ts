import type { Review } from "../../model/tasks/resolution";
import type { Db } from "../schema/tables";
import { inChunks } from "./chunks";

const PAGE = 20_000;

const COLUMNS = [
  "resolution_id as resolutionId",
  "clerk_id as clerkId",
  "rating",
  "created_at as createdAt",
] as const;

/** The reviews of these resolutions. */
export function reviewsOf(db: Db, resolutionIds: readonly number[]): Promise<Review[]> {
  return inChunks(resolutionIds, (chunk) =>
    db
      .selectFrom("outcomes")
      .select(COLUMNS)
      .where("resolution_id", "in", chunk)
      .where("rating", "is not", null)
      .$narrowType<{ rating: number }>()
      .execute(),
  );
}

/** Every review, in pages. */
export async function* allReviews(db: Db): AsyncGenerator<Review[], void> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const page: Review[] = await db
      .selectFrom("outcomes")
      .select(COLUMNS)
      .where("resolution_id", ">", after)
      .where("rating", "is not", null)
      .$narrowType<{ rating: number }>()
      .orderBy("resolution_id")
      .limit(PAGE)
      .execute();
    yield page;
    after = page[PAGE - 1]?.resolutionId;
  }
}
