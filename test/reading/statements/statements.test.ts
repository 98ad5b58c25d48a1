import { expect } from "chai";
import fc from "fast-check";
import { readAnnouncement } from "../../../src/reading/statements/announcement.js";
import { readStatements } from "../../../src/reading/statements/statements.js";

const says = (text, more = {}) =>
  readStatements(
    {
      kind: "human",
      subject: "",
      from: "a@post.example",
      fromName: "",
      attachments: [],
      passages: [],
      text,
      instructions: { message: text },
      ...more,
    },
    true,
  );

describe("what an arbitrator's mail announces", () => {
  const mails = {
    "We have received a Notice of Appeal concerning sample.org. The fee must be paid within ten days.":
      "filed",
    "The Appellant Filing Fee was received today.": "paid",
    "Attached please find the Notice of Appeal. Your response is due in 15 days, and a Panelist will be appointed.":
      "notified",
    "The Registry Operator's response has been forwarded to the Appellant, who may reply within ten days.":
      "forwarded",
    "Please find attached the Appellant's reply.": "replied",
    "Hon. A. Sample has been appointed as Panelist. Either party may file a Notice of Removal.":
      "appointed",
    "The Appellant has filed a Notice of Removal. A new Panelist will be appointed.": "struck",
    "The Panelist has been disqualified.": "disqualified",
    "The Party Submissions were sent to the Panelist today.": "submitted",
    "The Panelist requests the server logs by January 20, 2027.": "requested",
    "The Panelist has extended the time for the decision to 5 February 2027.": "postponed",
    "Your request for an extension is granted. The response is now due on 2027-02-09.": "granted",
    "The Decision is attached. The Panelist found in favor of the Appellant.": "decided",
    "The Appellant has withdrawn the appeal.": "withdrawn",
    "The fee was not paid, and the matter is dismissed without prejudice.": "dismissed",
    "By order of the court, this appeal is stayed.": "stayed",
    "The stay has been lifted.": "resumed",
    "A corrected decision is attached.": "corrected",
    "Your request for an extension is denied.": undefined,
    "Our office is closed on Friday.": undefined,
  };
  for (const [text, step] of Object.entries(mails)) {
    it(`${step ?? "nothing"}: ${text}`, () => {
      expect(readAnnouncement("Case FA2701000000001", text).steps[0]).to.equal(step);
    });
  }

  it("names a winner only when that is plain", () => {
    const winner = (text) => readAnnouncement("", text).winner;
    expect(winner("The appeal is granted, and the name shall be reinstated.")).to.equal(
      "appellant",
    );
    expect(
      winner("The appeal is denied. If the Appellant prevails elsewhere, write to us."),
    ).to.equal("registry");
    expect(winner("The decision is attached.")).to.equal(null);
  });

  it("finds the case number and the last date", () => {
    expect(
      readAnnouncement("Case No. arb/12/2027", "From Jan 5, 2027 to February 9, 2027."),
    ).to.include({
      number: "ARB/12/2027",
      lastDate: "2027-02-09",
    });
  });
});

describe("what a letter says", () => {
  const letters = [
    ["Please lift the suspension.", { asksToLift: true, givesReasons: false }],
    [
      "Hello. We were hacked and have since cleaned the whole server.",
      { asksToLift: false, givesReasons: true },
    ],
    ["Даю согласие на обработку персональных данных.", { consent: "explicit" }],
    ["Я не согласен.", { consent: null }],
    ["Согласия на рассылку я не давал.", { consent: null, individual: true }],
    ["We write on behalf of our client.", { individual: false }],
    ["The site was compromised through a plug-in.", { compromised: true }],
    ["We found no sign that it was hacked.", { compromised: false }],
    ["We are checking whether it was compromised.", { compromised: null }],
    [
      "We suspended it at 2026-12-01 09:30 UTC.",
      { measure: { restriction: "blocked", when: "2026-12-01T09:30Z" } },
    ],
    ["The domain has not been suspended.", { measure: null }],
  ];
  for (const [text, expected] of letters) {
    it(text, () => expect(says(text)).to.deep.include(expected));
  }

  it("is found in any text without fault", () => {
    const words = fc.constantFrom(
      "appeal",
      "not",
      "decision",
      "attached",
      "2027-13-45",
      "\n",
      ".",
      "согласен",
      "@",
    );
    const text = fc
      .array(fc.oneof(words, fc.string()), { maxLength: 60 })
      .map((all) => all.join(" "));
    fc.assert(
      fc.property(text, (each) => says(each).gist.length <= 500),
      { seed: 1 },
    );
  });
});
