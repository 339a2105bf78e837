import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import type { Call } from "./http";

/** GitHub's own description of its REST API. */
export const description = JSON.parse(
  readFileSync(require.resolve("@octokit/openapi/generated/api.github.com.json"), "utf8"),
);

const ajv = addFormats(new Ajv({ strict: false }));
const templates = Object.keys(description.paths).map((template) => ({
  template,
  pattern: new RegExp(
    `^${template.replace(/\{\w*number\}/g, "\\d+").replace(/\{.*?\}/g, "[^/]+")}$`,
  ),
}));

/** Follows a `$ref`, if it is one. */
export function resolve(node) {
  const path: string[] | undefined = node.$ref?.split("/").slice(1);
  return path ? path.reduce((parent, name) => parent[name], description) : node;
}

/** The operation that a call is for, such as `issues/update`. Throws unless the call fits it. */
export function checkAgainstOpenapi({ method, path, body }: Call): string {
  const url = new URL(path.replace(/^\/api\/v[13]/, ""), "http://github.test");
  const fail = (fault: string) => {
    throw new Error(`${method} ${path}: ${fault}`);
  };
  const { template } = templates.find((it) => it.pattern.test(url.pathname)) ?? fail("no path");
  const operation = description.paths[template][method.toLowerCase()] ?? fail("no such method");
  if (operation.deprecated) fail("deprecated");

  const parameters = operation.parameters.map(resolve).filter((it) => it.in === "query");
  for (const [name, text] of url.searchParams) {
    const { schema } = parameters.find((it) => it.name === name) ?? fail(`no parameter ${name}`);
    const value = schema.type === "integer" ? Number(text) : text;
    if (!ajv.validate(schema, value)) fail(`${name} ${ajv.errorsText()}`);
  }

  const schema = operation.requestBody?.content["application/json"].schema;
  if (body && !schema) fail("takes no body");
  for (const [name, value] of Object.entries(JSON.parse(body || "{}"))) {
    const property = schema.properties[name] ?? fail(`no property ${name}`);
    if (!ajv.validate(property, value)) fail(`${name} ${ajv.errorsText()}`);
  }
  for (const name of schema?.required ?? []) if (!(name in JSON.parse(body))) fail(`lacks ${name}`);
  return operation.operationId;
}
