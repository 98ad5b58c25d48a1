#!/usr/bin/env node
// Imitates `nomulus -e FILE execute_epp`, for one domain whose state is in FILE.
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";

const [, file, command, , client, ...flags] = process.argv.slice(2);
const domain = JSON.parse(readFileSync(file, "utf8"));
const input = readFileSync(0, "utf8");
const all = (pattern, text = input) => [...text.matchAll(pattern)].map((match) => match[1]);
const inside = (tag, text = input) => all(new RegExp(`<${tag}>(.*?)</${tag}>`, "gs"), text);
const tagged = (tag, content) => `<${tag}>${content}</${tag}>`;
const DS_FIELDS = ["keyTag", "alg", "digestType", "digest"].map((field) => `secDNS:${field}`);

function info() {
  const sponsor = tagged("domain:clID", domain.sponsor);
  if (client !== domain.sponsor) return [1000, sponsor];
  const fieldsOf = (record) => record.split(" ").map((value, at) => tagged(DS_FIELDS[at], value));
  const parts = [
    ...domain.statuses.map((status) => `<domain:status s="${status}"/>`),
    ...domain.nameservers.map((host) => tagged("domain:hostObj", host)),
    ...domain.ds.map((record) => tagged("secDNS:dsData", fieldsOf(record).join("\n"))),
  ];
  return [1000, sponsor + parts.join("\n")];
}

function update() {
  const [added, removed] = ["domain:add", "domain:rem"].map((tag) => inside(tag).join(""));
  const changed = (list, pattern) =>
    [...list.filter((it) => !all(pattern, removed).includes(it)), ...all(pattern, added)].sort();
  domain.statuses = changed(domain.statuses, /s="(\w+)"/g);
  domain.nameservers = changed(domain.nameservers, /<domain:hostObj>([^<]+)/g);
  const recordIn = (data) => DS_FIELDS.flatMap((field) => inside(field, data)).join(" ");
  if (input.includes("secDNS:all")) domain.ds = inside("secDNS:dsData").map(recordIn);
  return [1000];
}

function transfer() {
  if (client !== domain.sponsor) return [2201];
  domain.statuses = domain.statuses.filter((status) => status !== "pendingTransfer");
  return [1000];
}

function deletion() {
  if (domain.statuses.some((status) => /DeleteProhibited|pendingDelete/.test(status)))
    return [2304];
  domain.statuses = ["pendingDelete"];
  return [1001];
}

function respond(verb) {
  if (command !== "execute_epp" || flags.join() !== "--superuser,--force") return [2201];
  if (inside("domain:name")[0] !== domain.name) return [2303];
  if (domain.refuses === verb) return [2306];
  return { info, update, transfer, delete: deletion }[verb]();
}

const [verb] = all(/<command>\s*<(\w+)/g);
const [code, data = ""] = respond(verb);
writeFileSync(file, JSON.stringify(domain));
if (domain.losesAnswerTo === verb) throw new Error("The connection was reset");
const result = `<result code="${code}">${tagged("msg", `Result ${code}`)}</result>`;
const response = tagged("epp", tagged("response", result + data));
process.stdout.write(`Command(s):\n${input}\nRunning ... \nResponse:\n${response}\n`);
