import { Min, ValidateBy } from "class-validator";
import { ArgsType, type ClassType, Field, Int } from "type-graphql";
import { LIMITS } from "../model/limits";
import { faultInText } from "../model/text/names";
import { textConstraint } from "../inputs/constraints";
import type { Page, PageRequest } from "../engine/queries/records";
import { LimitError } from "../kit";
import { numberIn } from "./ids";
import type { Connection } from "./types/connection";

function isWithinPageSize(first: number): true {
  const max = LIMITS.pageSize;
  if (first <= max) return true;
  throw new LimitError("pageSize", max, `first is past the limit of ${max} items in a page.`);
}

/** The argument `first` of every list that has pages. */
@ArgsType()
export class PageSizeArgs {
  @Field(() => Int, { description: `The most items to return, from 0 to ${LIMITS.pageSize}.` })
  @Min(0)
  @ValidateBy({ name: "isWithinPageSize", validator: { validate: isWithinPageSize } })
  first: number = 50;
}

/** The arguments of a connection. */
export interface PageArgs extends PageSizeArgs {
  readonly after?: string | null;
}

/** The cursors of one list. Each holds the list's name and an item's key, so lists cannot mix. */
export class Pager<Item, Key extends string | number> {
  /** The base of the list's `@ArgsType` class. */
  readonly Args: ClassType<PageArgs>;

  constructor(
    private readonly list: string,
    private readonly keyOf: (item: Item) => Key,
    private readonly parseKey: (text: string) => Key | undefined,
  ) {
    const IsCursor = textConstraint("isCursor", (cursor) =>
      this.keyIn(cursor) === undefined
        ? `This is not a cursor of ${list}. Give the endCursor of an earlier page.`
        : undefined,
    );

    @ArgsType()
    class Args extends PageSizeArgs {
      @Field(() => String, { nullable: true, description: "Starts after this cursor." })
      @IsCursor()
      after?: string | null;
    }
    this.Args = Args;
  }

  /** Reads the page that `args` asks for. */
  async connection(
    { first, after }: PageArgs,
    read: (request: PageRequest<Key>) => Promise<Page<Item>>,
  ): Promise<Connection<Item>> {
    const { items, hasMore, count } = await read({
      first,
      after: after ? this.keyIn(after) : undefined,
    });
    const edges = items.map((node) => ({ node, cursor: this.cursorAt(this.keyOf(node)) }));
    const pageInfo = {
      hasNextPage: hasMore,
      hasPreviousPage: Boolean(after),
      startCursor: edges[0]?.cursor,
      endCursor: edges.at(-1)?.cursor,
    };
    return { nodes: items, edges, pageInfo, totalCount: count };
  }

  private cursorAt(key: Key): string {
    return Buffer.from(`${this.list}:${key}`).toString("base64url");
  }

  private keyIn(cursor: string): Key | undefined {
    const text = Buffer.from(cursor, "base64url").toString();
    const key = this.parseKey(text.slice(this.list.length + 1));
    // Decoding forgives anything, so only the way back shows that the cursor is one of this list's.
    return key !== undefined && this.cursorAt(key) === cursor ? key : undefined;
  }
}

/** The pager of a list in the order of its items' ids. */
export function pagerById<Item extends { id: string }>(list: string): Pager<Item, string> {
  return new Pager(
    list,
    ({ id }: Item) => id,
    (text) => (text === "" || faultInText(text) ? undefined : text),
  );
}

/** The pager of a list whose items are numbered. */
export function pagerByNumber<Item>(
  list: string,
  numberOf: (item: Item) => number,
): Pager<Item, number> {
  return new Pager(list, numberOf, numberIn);
}
