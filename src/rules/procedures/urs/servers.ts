import { domainToASCII } from "node:url";
import type { Command } from "../../commands/command.js";
import { Mistake } from "../../commands/mistake.js";

const HOST = /^([a-z\d-]{1,63}\.)+[a-z][a-z\d-]{1,62}$/;
/** RFC 4034 section 5.3, with the lengths of SHA-1, SHA-256 and SHA-384. */
const DS = /^\d{1,5} \d{1,3} (1 [\dA-F]{40}|2 [\dA-F]{64}|4 [\dA-F]{96})$/;

export const nameservers: Command = {
  usage: ["#nameservers HOST HOST", "#nameservers HOST HOST ds RECORD"],
  takes: Infinity,
  whenClosed: true,
  run(decision, { argument }) {
    // Mail clients turn a typed host into `host<http://host>`.
    const typed = argument.replace(/<[^>]*>/g, "").replace(/[,;]/g, " ");
    const [hosts = "", ...records] = typed.split(/\sds\s/i);
    const words = hosts.trim().split(/\s+/);
    const servers = { nameservers: each(words, readHost), ds: each(records, readDs) };
    decision.recordParticulars({ ursServers: { ...servers, proven: true } });
    if (decision.state.restriction === "blocked") decision.warn("change-name-servers", servers);
  },
};

export function readHost(typed: string): string | null {
  const host = domainToASCII(typed.replace(/\.$/, ""));
  return HOST.test(host) && !/[/?#]/.test(typed) ? host : null;
}

export function readDs(typed: string): string | null {
  const [tag, algorithm, type, ...digest] = typed.trim().toUpperCase().split(/\s+/);
  const record = [tag, algorithm, type, digest.join("")].join(" ");
  return DS.test(record) ? record : null;
}

function each(typed: string[], read: (text: string) => string | null): string[] {
  return typed.map((word) => {
    const plain = read(word);
    if (!plain) throw new Mistake("bad-servers", { word: word.trim() });
    return plain;
  });
}
