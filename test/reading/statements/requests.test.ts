import { expect } from "chai";
import { readAnnouncement } from "../../../src/reading/statements/announcement.js";
import * as requests from "../../../src/reading/statements/requests.js";
import { sentencesOf } from "../../../src/reading/statements/wording.js";

const READINGS = {
  givesNoticeOfAppeal: [
    [
      "I appeal against this decision.",
      "We hereby appeal. Where do we pay?",
      "Our appeal is attached.",
      "I am taking this to arbitration.",
      "I do not accept this and want the arbitrator to look at it.",
      "Can you register my appeal?",
      "Kindly treat this mail as my intimation.",
      "We have filed an appeal, can you confirm?",
    ],
    [
      "Can I appeal",
      "Please tell me how to appeal.",
      "We are considering an appeal.",
      "If we appeal, the fee is ours.",
      "We will not appeal.",
      "Should I take this to arbitration?",
      "I do not want arbitration.",
    ],
  ],
  asksAboutAppeal: [
    [
      "Can I appeal",
      "Kindly advise on the procedure for an appeal.",
      "Who is the arbitrator?",
      "Where do I send it?",
    ],
    ["I appeal. What happens next?", "The papers are attached."],
  ],
  asksForSilence: [
    [
      "Please do not notify the registrant.",
      "The account holder must not be informed.",
      "Act without alerting the owner.",
      "Просим не уведомлять администратора домена.",
    ],
    ["Please notify the registrant.", "This message is confidential.", "The owner did not answer."],
  ],
  asksForRecords: [
    [
      "Kindly furnish the registration details and all correspondence.",
      "Прошу предоставить сведения о поступивших жалобах.",
    ],
    ["Please suspend the domain.", "Прошу заблокировать домен."],
  ],
};

describe("what a letter asks", () => {
  for (const [name, [yes, no]] of Object.entries(READINGS)) {
    it(`${name} holds of some sentences, and not of their neighbours`, () => {
      const holds = (text) => requests[name](sentencesOf(text));
      expect([...yes, ...no].filter(holds)).to.deep.equal(yes);
    });
  }

  it("has each provider's case number read, and none of our own references", () => {
    const subjects = ["HKS-2700099", "Dispute no. 8A1B2C3D", "[ORG-2027-000001]"];
    expect(subjects.map((subject) => readAnnouncement(subject, "").number)).to.deep.equal([
      "HKS-2700099",
      "8A1B2C3D",
      null,
    ]);
  });

  it("has FORUM's dates read with the month first", () => {
    expect(readAnnouncement("", "The Panel requests the logs by 1/5/2027.").lastDate).to.equal(
      "2027-01-05",
    );
  });
});
