// Refuses a request that cannot be read or answered faithfully, before it changes anything.
import { isUtf8 } from "node:buffer";
import type { IncomingHttpHeaders } from "node:http";
import type { FastifyInstance } from "fastify";
import Negotiator from "negotiator";

/** The types in which Apollo Server answers. It looks at `Accept` only after it has executed. */
const ANSWER_TYPES = [
  "application/json; charset=utf-8",
  "application/graphql-response+json; charset=utf-8",
  "application/json; callbackSpec=1.0; charset=utf-8",
];

class MediaTypeError extends Error {
  constructor(
    readonly statusCode: 400 | 406,
    message: string,
  ) {
    super(message);
  }
}

export function checkAccept({ accept }: IncomingHttpHeaders): void {
  if (!accept || accept === "*/*") return;
  if (new Negotiator({ headers: { accept } }).mediaType(ANSWER_TYPES)) return;
  const message = "Accept must allow application/json or application/graphql-response+json.";
  throw new MediaTypeError(406, message);
}

/** The bytes decide, not the `charset`: some clients name Latin-1 for every body, though it is ASCII. */
export function parseOnlyUtf8(app: FastifyInstance): void {
  // `__proto__` and `constructor` are ordinary names here: no input is ever merged into an object.
  const parseJson = app.getDefaultJsonParser("ignore", "ignore");
  app.addContentTypeParser<Buffer>(
    "application/json",
    { parseAs: "buffer" },
    (request, body, done) =>
      isUtf8(body)
        ? parseJson(request, body.toString(), done)
        : done(new MediaTypeError(400, "The body is not UTF-8. Send JSON in that encoding.")),
  );
}
