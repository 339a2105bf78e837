/**
 * Names for the stored things that a plan can depend on. A commit announces the topics it changed,
 * and every server then plans the waiting tasks that depend on them again.
 */
export const topics = {
  account: (id: string): string => `account:${id}`,
  policy: (name: string): string => `policy:${name}`,
  memo: (key: string): string => `memo:${key}`,
  reviews: "reviews",
};
