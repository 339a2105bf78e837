import { type ClassType, Field, Int, ObjectType } from "type-graphql";

@ObjectType({ description: "Where a page stands in its list.", simpleResolvers: true })
class PageInfo {
  @Field(() => Boolean, { description: "Whether more items follow." })
  hasNextPage!: boolean;

  @Field(() => Boolean, { description: "Whether the page starts after a cursor." })
  hasPreviousPage!: boolean;

  @Field(() => String, { nullable: true, description: "The first item's cursor, if any." })
  startCursor?: string;

  @Field(() => String, {
    nullable: true,
    description: "The last item's cursor, if any. Pass it as `after` to get the next page.",
  })
  endCursor?: string;
}

/** What the resolver of a connection returns. */
export interface Connection<Item> {
  readonly nodes: readonly Item[];
  readonly edges: readonly { readonly node: Item; readonly cursor: string }[];
  readonly pageInfo: PageInfo;
  /** graphql-js calls it only if the field is asked for. */
  readonly totalCount: () => Promise<number>;
}

/** Declares the Relay types `<name>Connection` and `<name>Edge`, and returns the first. */
export function connectionType(name: string, Node: ClassType): ClassType {
  const items = `${name.toLowerCase()}s`;

  @ObjectType(`${name}Edge`, {
    description: `A place in a list of ${items}.`,
    simpleResolvers: true,
  })
  class Edge {
    @Field(() => Node, { description: "The item." })
    node!: unknown;

    @Field(() => String, { description: "Pass it as `after` to go on from this item." })
    cursor!: string;
  }

  @ObjectType(`${name}Connection`, { description: `A page of ${items}.`, simpleResolvers: true })
  class ConnectionType implements Connection<unknown> {
    @Field(() => [Node], { description: "The page's items." })
    nodes!: unknown[];

    @Field(() => [Edge], { description: "The same items, each with its cursor." })
    edges!: Edge[];

    @Field(() => PageInfo, { description: "How to go on." })
    pageInfo!: PageInfo;

    @Field(() => Int, { description: "The items on all pages. They are counted only on request." })
    totalCount!: () => Promise<number>;
  }
  return ConnectionType;
}
