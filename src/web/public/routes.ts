import { Hono, type MiddlewareHandler, type Next } from "hono";
import { RateLimit } from "../http/rate-limit.js";
import { show } from "../show.js";
import { refuse, type Env, type Site, type RequestContext } from "../site.js";
import { appealSummary } from "./appeal.js";
import { decision, decisions } from "./decisions.js";
import { showForm, takeForm } from "./forms.js";
import { offersOf } from "./offers.js";
import { receipt, status } from "./status.js";

/** A form that comes back for correction costs memory too, so tries have a limit of their own. */
const TRIES_FOR_EACH = 5;
/** All clients together may send this many times what one may. */
const CLIENTS_AN_HOUR = 50;

export function publicPages({ web }: Site): Hono<Env> {
  const tries = new RateLimit(web.formsPerHour * TRIES_FOR_EACH);
  const taken = new RateLimit(web.formsPerHour, web.formsPerHour * CLIENTS_AN_HOUR);
  const app = new Hono<Env>().get("/", home);
  app.get("/status/:link", status).get("/receipt/:link", receipt);
  for (const form of ["complaint", "review"] as const) {
    app.get(`/:policy/${form}`, offering(form), refuseInShadowMode, (c) => showForm(c, form));
    app.post(`/:policy/${form}`, offering(form), refuseInShadowMode, (c) => {
      tries.spend(c);
      return takeForm(c, form, taken);
    });
  }
  app.get("/:policy/appeal", offering("appeal"), appealSummary);
  app.get("/:policy/decisions", offering("decisions"), decisions);
  return app.get("/:policy/decisions/:ref", offering("decisions"), decision);
}

function offering(page: string): MiddlewareHandler<Env> {
  return async (c, next) => {
    const policy = c.var.site.docket.desk.policies.find(
      ({ name }) => name === c.req.param("policy"),
    );
    c.set("policy", policy && offersOf(policy).includes(page) ? policy : refuse(404));
    await next();
  };
}

/** A trial's cases end in silence, so a form would take a complaint that nobody ever answers. */
function refuseInShadowMode(c: RequestContext, next: Next) {
  return c.var.site.docket.desk.shadow ? refuse(503) : next();
}

function home(c: RequestContext) {
  const served = c.var.site.docket.desk.policies.map((policy) => ({
    ...policy,
    pages: offersOf(policy),
  }));
  return show(c, "public/home", { served: served.filter(({ pages }) => pages.length > 0) });
}
