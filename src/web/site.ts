import type { HttpBindings } from "@hono/node-server";
import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { StaffMember } from "../cases/rota.js";
import type { WebSettings } from "../config/web.js";
import type { Policy } from "../rules/policy.js";
import { isId } from "../store/rows.js";
import type { Docket } from "../wiring.js";
import type { Pages } from "./pages.js";

/** What every route works with. */
export interface Site {
  docket: Docket;
  web: WebSettings;
  pages: Pages;
  /** Wakes whoever handles mail. */
  onMail?: () => void;
}

export interface Visitor {
  member: StaffMember;
  /** The token of the mail that they signed in by, which their mailto: buttons answer. */
  token: string;
}

export interface Env {
  Bindings: HttpBindings;
  Variables: {
    site: Site;
    /** Whose pages these are. */
    policy?: Policy;
    visitor?: Visitor;
  };
}

export type RequestContext = Context<Env>;

/** Ends the request with a page that is worded in templates/web/phrases under `refusal`. */
export function refuse(status: ContentfulStatusCode): never {
  throw new HTTPException(status);
}

/** A query's value. PostgreSQL takes no NUL. */
export function asked(c: RequestContext, name: string): string {
  return (c.req.query(name) ?? "")
    .replace(/\p{Cc}/gu, "")
    .trim()
    .slice(0, 200)
    .toWellFormed();
}

/** A row's id from the path. */
export function idIn(c: RequestContext): string {
  const id = c.req.param("id") ?? "";
  return isId(id) ? id : refuse(404);
}

export function refIn(c: RequestContext): string {
  const ref = c.req.param("ref") ?? "";
  return /^[\w-]{1,40}$/.test(ref) ? ref : refuse(404);
}

/** This page's address with some of its query changed. */
export function withQuery(c: RequestContext, changes: Record<string, string | number>): string {
  const given = Object.entries({ ...c.req.query(), ...changes });
  const kept = given
    .filter(([, value]) => value !== "")
    .map(([name, value]): [string, string] => [name, `${value}`]);
  return `?${new URLSearchParams(kept).toString()}`;
}
