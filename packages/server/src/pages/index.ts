import type { Hono } from "hono";
import type { Environment, Service } from "../http/context.js";

/** Adds the pages for applicants and reviewers. */
export function addPages(app: Hono<Environment>, { publicUrl }: Service): void {
  app.get("/", (context) => context.redirect(`${publicUrl}/openapi.json`));
}
