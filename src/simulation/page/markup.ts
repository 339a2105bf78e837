/** HTML or SVG that is safe as it stands. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = string | number | Markup | readonly Content[];

/** A template that escapes every value but {@link Markup}, so that users' text stays text. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(String.raw({ raw: parts }, ...values.map(written)));
}

function written(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === "number") return String(Math.round(content * 10) / 10);
  if (typeof content !== "string") return content.map(written).join("");
  return content.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
