/** The "Name: value" lines of a report by lower-case name, unfolded (RFC 5322 section 2.2.3). */
export function readFields(text: string): Map<string, string[]> {
  const fields = new Map<string, string[]>();
  for (const line of text.replace(/\n[ \t]+/g, " ").split("\n")) {
    const [, name, value = ""] = /^([A-Za-z][\w-]{0,60}) ?:(.*)/.exec(line) ?? [];
    if (!name) continue;
    const values = fields.get(name.toLowerCase()) ?? [];
    values.push(value.trim().replace(/^(["'])(.*)\1$/, "$2"));
    fields.set(name.toLowerCase(), values);
  }
  return fields;
}
