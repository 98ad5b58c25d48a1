import assert from "node:assert/strict";
import { readBody } from "../sample-mail.js";

describe("mail from a ticket system", () => {
  const marks: Record<string, string>[] = [
    { Precedence: "bulk", References: "<ticket-9@Desk>" },
    { "Auto-Submitted": "auto-replied" },
    { "Auto-Submitted": "auto-generated", "Return-Path": "<>", References: "<ticket-9@Desk>" },
  ];
  for (const mark of marks) {
    const headers = { Subject: "[Desk #9] Incident", ...mark };
    const marked = Object.keys(mark).join(" and ");

    it(`is a complaint under ${marked} if it asks for action`, async () => {
      const body =
        "A ticket has been opened for hxxp://tulip-farm[.]org/a\n\nPlease shut it as soon as possible.";
      assert.equal((await readBody(body, headers)).kind, "human");
    });

    it(`is a receipt under ${marked} if it speaks of our own mail`, async () => {
      const body = "Your request has been received. Please close the ticket if it is not needed.";
      assert.equal((await readBody(body, headers)).kind, "auto-reply");
    });
  }

  it("is a receipt if it answers the desk, though it repeats the desk's demand", async () => {
    const { kind } = await readBody(
      "Logged.\n\nPlease remove the phishing at hxxp://tulip-farm[.]org/a",
      {
        Subject: "Re: Notice",
        "In-Reply-To": "<1@registry.example>",
        "Auto-Submitted": "auto-replied",
      },
    );
    assert.equal(kind, "auto-reply");
  });
});
