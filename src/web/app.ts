import { readFileSync } from "node:fs";
import { Hono, type MiddlewareHandler } from "hono";
import { csrf } from "hono/csrf";
import { etag } from "hono/etag";
import { HTTPException } from "hono/http-exception";
import { routePath } from "hono/route";
import { secureHeaders } from "hono/secure-headers";
import { shipped } from "../config/values.js";
import { urlOf } from "../config/web.js";
import { calendarFeed } from "./calendar-feed.js";
import { monitoring } from "./monitoring.js";
import { publicPages } from "./public/routes.js";
import { sampleMailbox } from "./sample-mailbox.js";
import { show } from "./show.js";
import type { Env, Site, RequestContext } from "./site.js";
import { staffPages } from "./staff/routes.js";

/** They are served as one, in this order. */
const SHEETS = ["page", "forms", "lists", "phone"];
const WORDED = [400, 403, 404, 410, 413, 429, 503];

export function createApp(site: Site): Hono<Env> {
  const style = SHEETS.map((name) => readFileSync(shipped(`templates/web/style/${name}.css`))).join(
    "",
  );
  const app = new Hono<Env>({ strict: false });
  app.use(async (c, next) => {
    c.set("site", site);
    c.header("Cache-Control", "no-store");
    await next();
  });
  app.use(headers(), sameOrigin(site));

  app.get("/style.css", etag(), (c) =>
    c.body(style, 200, { "Content-Type": "text/css; charset=utf-8", "Cache-Control": "no-cache" }),
  );
  app.route("/", monitoring());
  app.get("/calendar/:link/deadlines.ics", calendarFeed);
  app.route("/staff", staffPages());
  if (site.web.sample) app.route("/sample", sampleMailbox());
  app.route("/", publicPages(site));
  return app.notFound((c) => showErrorPage(c, 404)).onError(handleError);
}

/** No page has a script, a frame or a picture, so none is allowed. */
function headers(): MiddlewareHandler {
  const none = ["'none'"];
  return secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: none,
      styleSrc: ["'self'"],
      formAction: ["'self'"],
      baseUri: none,
      frameAncestors: none,
    },
    // A signed link must not leave in a Referer. Under no-referrer, forms would lose their Origin.
    referrerPolicy: "same-origin",
    strictTransportSecurity: "max-age=15552000",
    xFrameOptions: "DENY",
  });
}

function sameOrigin({ web }: Site): MiddlewareHandler {
  return csrf({ origin: (origin, c) => [urlOf(web), new URL(c.req.url).origin].includes(origin) });
}

function handleError(error: Error, c: RequestContext) {
  const { docket, web } = c.var.site;
  if (error instanceof HTTPException && WORDED.includes(error.status)) {
    const facts = {
      code: `${error.status}`,
      megabytes: web.uploadMegabytes,
      signingIn: error.status === 410 && c.req.path.startsWith("/staff/sign-in/"),
      reviewing: c.req.path.endsWith("/review"),
    };
    return show(c, "refusal", facts, error.status);
  }
  // The route's pattern, since a path may hold a signed link.
  docket.log.error(`The page ${routePath(c)} failed: ${error.message}`);
  return showErrorPage(c, 500);
}

function showErrorPage(c: RequestContext, status: 404 | 500) {
  return show(c, "refusal", { code: `${status}` }, status);
}
