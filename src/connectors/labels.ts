/** The values of the labels `NAME:VALUE`, in any letter case. `NAME/VALUE` is Gitea's spelling. */
export function labelValues(labels: readonly string[], name: string): string[] {
  const pattern = new RegExp(`^${name}\\s*[:/]\\s*(\\S.*)$`, "i");
  return labels.flatMap((label) => pattern.exec(label.trim())?.[1] ?? []);
}
