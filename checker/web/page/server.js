// Requests to the local server.
import { decode, encode } from "./design.js";

/** `problems` each have `where` and `text`. */
export class Refusal extends Error {
  constructor(problems, unreachable = false) {
    super(problems[0].text);
    Object.assign(this, { problems, unreachable });
  }
}

export async function request(route, body) {
  const json = body && !(body instanceof FormData) && { body: encode(body), headers: { "Content-Type": "application/json" } };
  let response;
  try {
    response = await fetch(`api/${route}`, body && { method: "POST", body, ...json });
  } catch {
    throw new Refusal([{ text: "The server is not answering. Start “kingpost serve” again; your work is kept in this browser." }], true);
  }
  if (!response.ok) throw new Refusal((await response.json()).problems);
  return response;
}

export const fetched = async (route, body) => decode(await (await request(route, body)).text());

/** The forms, examples and labels of this release. */
export const catalog = await fetched("catalog");

export const sectionNamed = name => catalog.sections.find(section => section.name === name);
