import { Hono } from "hono";
import { feedAddress, renewFeed } from "../calendar-feed.js";
import { RateLimit } from "../http/rate-limit.js";
import { show } from "../show.js";
import type { Env } from "../site.js";
import { asidePage, takeAside } from "./aside.js";
import { board, searchPage } from "./board.js";
import { casePage, release } from "./case.js";
import { editDecision, publishDecision, withdrawDecision } from "./decision.js";
import { outbox, quarantine, retryMail, retryNotice } from "./held.js";
import { asideMailPage, mailFile, mailPage, noticeFile, noticePage } from "./mail.js";
import { reportCsv, reportJson, reportPage } from "./report.js";
import { requireStaff, signOut, visitorOf } from "./session.js";
import { askForLink, confirmLink, sendLink, useLink } from "./sign-in.js";

const SIGN_INS_AN_HOUR = 30;

export function staffPages(): Hono<Env> {
  const signIns = new RateLimit(SIGN_INS_AN_HOUR);
  return (
    new Hono<Env>()
      .get("/sign-in", askForLink)
      .post("/sign-in", (c) => sendLink(c, signIns))
      .get("/sign-in/:link", confirmLink)
      .post("/sign-in/:link", useLink)
      // Every route below this line is behind it.
      .use(requireStaff)
      .post("/sign-out", signOut)
      .get("/", board)
      .get("/search", searchPage)
      .get("/cases/:ref", casePage)
      .post("/cases/:ref/release", release)
      .get("/cases/:ref/mail/:id", mailPage)
      .get("/cases/:ref/mail/:id/files/:place", mailFile)
      .get("/cases/:ref/notices/:id", noticePage)
      .get("/cases/:ref/notices/:id/files/:place", noticeFile)
      .get("/cases/:ref/decision", editDecision)
      .post("/cases/:ref/decision", publishDecision)
      .post("/cases/:ref/decision/withdraw", withdrawDecision)
      .get("/quarantine", quarantine)
      .post("/quarantine/:id", retryMail)
      .get("/aside", asidePage)
      .get("/aside/:id", asideMailPage)
      .post("/aside/:id", takeAside)
      .get("/outbox", outbox)
      .post("/outbox/:id", retryNotice)
      .get("/report", reportPage)
      .get("/report.csv", reportCsv)
      .get("/report.json", reportJson)
      .get("/calendar", async (c) =>
        show(c, "staff/calendar", { address: await feedAddress(c.var.site, visitorOf(c).member) }),
      )
      .post("/calendar", async (c) => {
        await renewFeed(c.var.site, visitorOf(c).member);
        return c.redirect("/staff/calendar", 303);
      })
  );
}
