import assert from "node:assert/strict";
import { readBody } from "../sample-mail.js";

async function newText(above: string): Promise<string> {
  return (await readBody(`${above}\n> The notice.`, { Subject: "Re: Notice" })).text;
}

describe("a line above a quote", () => {
  const attributions = [
    "2026-03-04 Ola Berg:",
    "On 4 March 2026, Ola Berg:",
    "Ola Berg, 04.03.2026:",
    "Ola Berg (2026/03/04 09:15):",
    "среда, 4 марта 2026 г., Ольга Берг:",
    "04.03.2026 09:15, Ola Berg",
    "Ola Berg <ola@berg.example> schrieb am Mi., 4. März 2026 um\n09:15 Uhr:",
    "On Wed, Mar 4, 2026 at 9:15 AM Registry Abuse Desk <\nabuse@registry.example\n> wrote:",
    "Registry Abuse Desk\n<abuse@registry.example> wrote on 04/03/2026\n09:15:00:",
  ];
  for (const line of attributions) {
    it(`is left out if it is "${line.replaceAll("\n", " / ")}"`, async () => {
      assert.equal(await newText(`It is gone now.\n\n${line}`), "It is gone now.");
    });
  }

  for (const line of [
    "Deleted on 4 March 2026:",
    "We asked Ola Berg on 4 March 2026:",
    "#suspended on 04.03.2026 09:15",
  ]) {
    it(`is kept if it is "${line}"`, async () => assert.equal(await newText(line), line));
  }

  for (const typed of ["Agreed", "Fixed 04.03.2026"]) {
    it(`keeps "${typed}", typed right above a dated name`, async () => {
      assert.equal(await newText(`${typed}\n2026-03-04 Ola Berg:`), typed);
    });
  }
});
