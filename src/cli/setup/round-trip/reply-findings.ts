import type { Desk } from "../../../cases/desk.js";
import { distrustOf } from "../../../cases/staff/trust.js";
import type { Incoming } from "../../../placing/incoming.js";
import type { Message } from "../../../reading/mime/mime.js";
import type { Distrust } from "../../../rules/notices/staff-facts.js";
import type { Notice } from "../../../store/rows.js";
import { note, type Finding } from "./finding.js";
import { asSetting } from "./probe-changes.js";
import { PROBE_LINK } from "./probes.js";
import type { Return } from "./trips.js";

const STATUS_LINE = /^[^\S\n]*[#＃] ?status\b.*$/im;

const DOUBTS: Record<Distrust, string> = {
  "no-token": "its reply code was lost",
  "old-token": "its reply code is out of date",
  "no-dmarc": "it fails DMARC, and a confirmation would fail too",
  "no-verdict": "it has no DMARC verdict from a server in `trust.authservId`",
  automatic: "it is marked as automatic",
  alias: "it is from another address than the officer's, which belongs under their `aliases`",
};

/** What would become of a real command that came as this reply did. */
export function outcomeOf(desk: Desk, { mail, placement }: Return): Finding {
  if (placement.to !== "command") {
    const words = `a real command would not be done: the reply is placed as ${placement.reason}`;
    return { level: "FAIL", words };
  }
  const distrust = distrustOf(desk, mail);
  if (distrust === "no-dmarc") {
    return { level: "FAIL", words: `a real command would be refused: ${DOUBTS[distrust]}` };
  }
  const { commands, attempt } = mail.instructions;
  if (commands.length === 0 && !attempt) {
    return note("no command was found in the reply, so it would be kept as a note");
  }
  const doubt = distrust ? DOUBTS[distrust] : doubtAboutText(mail);
  if (doubt) return note(`a real command would wait for #confirm: ${doubt}`);
  return { level: "ok", words: "a real command would be done at once" };
}

function doubtAboutText({ instructions: { attempt, above, personal } }: Incoming): string | null {
  if (above) return "other text stands above it";
  if (personal.length > 0) return "its text would show an outsider the officer's signature";
  return attempt ? "it does not stand on a line of its own at the top" : null;
}

/** What the officer's mail program and provider have done to the probe and to the reply. */
export function changesInReply(probe: Notice, { mail }: Return, came: Message): Finding[] {
  const findings: Finding[] = [];
  if (mail.from !== probe.recipient) findings.push(note(`From is ${mail.from ?? "missing"}`));
  if (mail.via) findings.push(note(`From was rewritten by the group ${mail.via}`));
  if (mail.inReplyTo && !mail.inReplyTo.includes(probe.token)) {
    findings.push(note(`the probe's Message-ID was rewritten to: ${mail.inReplyTo}`));
  }
  if (!mail.subject.toLowerCase().includes(probe.token) || /\[.+\]/.test(mail.subject)) {
    findings.push(note(`Subject was rewritten to: ${mail.subject}`));
  }
  if (mail.automatic) findings.push(note("it is marked as automatic"));
  if (hasRewrittenLink(came)) findings.push(note("the probe's links were rewritten"));
  return [...findings, ...addedText(probe, mail, came)];
}

function hasRewrittenLink({ text }: Message): boolean {
  const { host } = new URL(PROBE_LINK);
  const links: string[] = text.match(/https?:\/\/[^\s<>[\]]+/g) ?? [];
  return links.some((link) => link.includes(host) && !link.startsWith(PROBE_LINK));
}

/** The officer was asked to type one word, so whatever else is new was added for them. */
function addedText(probe: Notice, mail: Incoming, came: Message): Finding[] {
  const command = STATUS_LINE.exec(mail.text);
  if (!command) return [];
  const footer = belowQuote(probe, came);
  const below = mail.text.slice(command.index + command[0].length);
  const { above, message } = mail.instructions;
  const added = [
    { key: "banner", text: mail.text.slice(0, command.index), isRead: above !== "" },
    { key: "signature", text: withoutLinesOf(footer, below), isRead: message !== "" },
    { key: "footer", text: footer, isRead: false },
  ];
  return added
    .filter(({ text }) => /[\p{L}\p{N}]/u.test(text))
    .map(({ key, text, isRead }) => {
      const advice = isRead
        ? "The desk takes it for the officer's words. Put it under their entry in `staff`:"
        : "The desk leaves it out of a command. To be sure of that, put it under their entry:";
      return note(`a ${key} was added. ${advice}`, asSetting(key, text));
    });
}

/** The probe ends with its reply code. */
function belowQuote({ token }: Notice, { text }: Message): string {
  const lines = text.split("\n");
  const last = lines.findLastIndex((line) => line.trim().toLowerCase().endsWith(token));
  const below = last < 0 ? [] : lines.slice(last + 1);
  const own = below.filter((line) => !line.startsWith(">")).join("\n");
  return STATUS_LINE.test(own) ? "" : own;
}

function withoutLinesOf(other: string, text: string): string {
  const known = new Set(other.split("\n").map((line) => line.trim()));
  return text
    .split("\n")
    .filter((line) => !known.has(line.trim()))
    .join("\n");
}
