/**
 * Names for the stored things that a plan can depend on. A commit announces the topics it changed,
 * and every server then plans the waiting tasks that depend on them again.
 */
export const topics = {
  account: (id: string): string => `account:${id}`,
  policy: (name: string): string => `policy:${name}`,
  state: (key: string): string => `state:${key}`,
};

/** The key of the state that a topic stands for, if it stands for one. */
export function stateKeyIn(topic: string): string | undefined {
  const prefix = topics.state("");
  return topic.startsWith(prefix) ? topic.slice(prefix.length) : undefined;
}
