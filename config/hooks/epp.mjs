// The few EPP commands that the Nomulus hook sends (RFC 5730, 5731 and 5910), and their responses.
import { DomUtils, parseDocument } from "htmlparser2";

const escaped = (text) => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const element = (tag, content) => (content ? `<${tag}>${content}</${tag}>` : "");
const DS_FIELDS = ["keyTag", "alg", "digestType", "digest"];

export function info(name) {
  return command("info", name);
}

export function rejectTransfer(name) {
  return command("transfer", name, { attributes: ' op="reject"' });
}

export function deletion(name, reason) {
  return command("delete", name, { extension: metadata(reason) });
}

/** `add` and `rem` each have `statuses`, and may have `hosts`. `ds` replaces all the DS records. */
export function update(name, { add, rem, ds }, reason) {
  const content = element("domain:add", listed(add)) + element("domain:rem", listed(rem));
  return command("update", name, { content, extension: (ds ? secDns(ds) : "") + metadata(reason) });
}

function command(verb, name, { attributes = "", content = "", extension = "" } = {}) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <${verb}${attributes}>
      <domain:${verb} xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>${escaped(name)}</domain:name>${content}
      </domain:${verb}>
    </${verb}>${element("extension", extension)}
    <clTRID>Docket</clTRID>
  </command>
</epp>`;
}

function listed({ hosts = [], statuses }) {
  const servers = hosts.map((host) => element("domain:hostObj", escaped(host)));
  const flags = statuses.map((status) => `<domain:status s="${escaped(status)}"/>`);
  return element("domain:ns", servers.join("")) + flags.join("");
}

function secDns(records) {
  const fieldsOf = (record) =>
    record.split(" ").map((value, at) => element(`secDNS:${DS_FIELDS[at]}`, escaped(value)));
  const added = records.map((record) => element("secDNS:dsData", fieldsOf(record).join("")));
  return `<secDNS:update xmlns:secDNS="urn:ietf:params:xml:ns:secDNS-1.1">
    <secDNS:rem><secDNS:all>true</secDNS:all></secDNS:rem>${element("secDNS:add", added.join(""))}
  </secDNS:update>`;
}

/** Nomulus keeps the reason in the domain's history, and bills only what a registrar asked for. */
function metadata(reason) {
  return `<metadata:metadata xmlns:metadata="urn:google:params:xml:ns:metadata-1.0">
    <metadata:reason>${escaped(reason)}</metadata:reason>
    <metadata:requestedByRegistrar>false</metadata:requestedByRegistrar>
  </metadata:metadata>`;
}

/** The last response in the tool's output, which also repeats the command. Null if there is none. */
export function readResponse(output) {
  const response = named("response", parseDocument(output, { xmlMode: true })).at(-1);
  const [result] = response ? named("result", response) : [];
  if (!result) return null;
  return {
    code: Number(result.attribs.code),
    message: textsOf("msg", result).join(" "),
    sponsor: textsOf("clID", response)[0],
    statuses: named("status", response).map(({ attribs }) => attribs.s),
    nameservers: textsOf("hostObj", response).sort(),
    ds: named("dsData", response).map((record) =>
      DS_FIELDS.map((field) => textsOf(field, record)[0]).join(" "),
    ),
  };
}

/** Whatever prefix the server gave the namespace. */
function named(name, parent) {
  return DomUtils.findAll((node) => node.name.split(":").at(-1) === name, parent.children);
}

function textsOf(name, parent) {
  return named(name, parent).map((node) => DomUtils.textContent(node).trim());
}
