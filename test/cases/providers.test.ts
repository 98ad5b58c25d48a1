import { expect } from "chai";
import { TestDesk } from "../support/desk.js";
import {
  COMPLAINANT,
  DESK,
  DUTY,
  phishing,
  REGISTRANT,
  replyTo,
  SHOP,
} from "../support/registry.js";

const ALIAS = "r.moss@home.example";
const LIST = { "List-Id": "<abuse.registry.example>", Precedence: "list" };
const CHECKED = { trust: { authservId: ["mx.microsoft.com", "*.provider.example"] } };
const results = (words) => ({ "Authentication-Results": `mx7.provider.example; ${words}` });

async function briefed(settings = {}) {
  const desk = await TestDesk.open(settings);
  await desk.receive(phishing());
  return desk;
}

const restriction = async (desk) => (await desk.case()).restriction;

/** The ways in which a list gives the author whom it takes out of From. */
function throughList(author) {
  const from = { name: "Rita Moss via Abuse", address: DESK };
  return [
    { from, headers: { ...LIST, "X-Original-Sender": author } },
    { from, replyTo: author, headers: LIST },
    { from, replyTo: DESK, cc: `Rita Moss <${author}>`, headers: LIST },
    {
      from: `${author.replace("@", "=")}@lists.example`,
      headers: { ...LIST, "X-Original-From": author },
    },
  ];
}

describe("a command that cannot be proved at once", () => {
  const ways = {
    "with no DMARC verdict": [
      CHECKED,
      { headers: results("dkim=pass header.i=@registry.example") },
    ],
    "marked as internal, where that is not trusted": [
      CHECKED,
      { headers: { "X-MS-Exchange-Organization-AuthAs": "Internal" } },
    ],
    "marked as automatic on its way": [{}, { headers: { "Auto-Submitted": "auto-generated" } }],
    "from an alias": [{}, { from: ALIAS }],
    "through a list that hides its author": [{}, { from: DESK, headers: LIST }],
    "through a list whose own DMARC passes": [
      CHECKED,
      {
        from: DESK,
        headers: {
          ...LIST,
          "X-Original-Sender": DUTY,
          ...results("dmarc=pass header.from=registry.example"),
        },
      },
    ],
  };
  for (const [what, [settings, way]] of Object.entries(ways)) {
    it(`is done on a #confirm that comes the same way: ${what}`, async () => {
      const desk = await briefed(settings);
      const question = await desk.staff("#block\nIt takes passwords.", way);
      expect(desk.told).to.deep.equal([DUTY]);
      expect(question.text).to.include("nothing was done");
      await desk.staff("#confirm", way);
      expect(desk.last(REGISTRANT).text).to.include("It takes passwords.");
    });
  }

  it("is not confirmed from a third address, by a responder, or with the first mail's code", async () => {
    const desk = await briefed();
    const brief = desk.last(DUTY);
    const question = await desk.staff("#block", { from: ALIAS });
    await desk.receive(replyTo(brief, "#confirm", { from: ALIAS }));
    await desk.receive(replyTo(question, "#confirm", { from: "thief@else.example" }));
    await desk.receive(
      replyTo(question, "#confirm", { headers: { "Auto-Submitted": "auto-replied" } }),
    );
    expect(await restriction(desk)).to.equal("none");
    expect(desk.history.map(({ recipient }) => recipient)).not.to.include.members([ALIAS]);
  });

  it("is stopped by a DMARC failure, until a confirmation passes", async () => {
    const desk = await briefed(CHECKED);
    const question = await desk.staff("#block", { headers: results("dmarc=fail") });
    await desk.receive(replyTo(question, "#confirm", { headers: results("dmarc=fail") }));
    expect(await restriction(desk)).to.equal("none");
    await desk.receive(
      replyTo(question, "#confirm", { headers: results(`dmarc=pass header.from=${DUTY}`) }),
    );
    expect(await restriction(desk)).to.equal("blocked");
  });

  it("does not hide a plea from someone to whom a brief was passed on", async () => {
    const desk = await briefed();
    const answer = await desk.staff("#block");
    await desk.receive(
      replyTo(answer, "Please restore the domain.", { from: "counsel@law.example" }),
    );
    expect(desk.last(DUTY).template).to.equal("letter");
  });
});

describe("a command is done at once", () => {
  it("from an alias that the settings list", async () => {
    const desk = await briefed({ staff: [{ name: "Rita Moss", email: DUTY, aliases: [ALIAS] }] });
    await desk.staff("#block", { from: ALIAS });
    expect(desk.told).to.include(REGISTRANT).and.not.include(ALIAS);
  });

  it("on Microsoft's mark of internal mail, where the operator trusts it and no rule passed it on", async () => {
    const desk = await briefed({ trust: { ...CHECKED.trust, microsoftInternal: true } });
    const headers = { "X-MS-Exchange-Organization-AuthAs": "Internal" };
    const fresh = { from: DUTY, subject: SHOP, text: "#block" };
    await desk.receive({ ...fresh, headers: { ...headers, "Auto-Submitted": "auto-generated" } });
    await desk.receive({ ...fresh, headers: { ...headers, ...results("dmarc=fail") } });
    expect(await restriction(desk)).to.equal("none");
    await desk.receive({ ...fresh, headers });
    expect(await restriction(desk)).to.equal("blocked");
  });
});

describe("behind a list that rewrites From", () => {
  for (const n of throughList(DUTY).keys()) {
    it(`everyone is who they are, in form ${n + 1}`, async () => {
      const desk = await TestDesk.open();
      await desk.receive(phishing(SHOP, throughList(COMPLAINANT)[n]));
      expect(desk.told).to.deep.equal([COMPLAINANT, DUTY]);
      await desk.staff("#block", throughList(DUTY)[n]);
      await desk.reply(REGISTRANT, "We have removed the page.", throughList(REGISTRANT)[n]);
      expect(desk.told).to.deep.equal([REGISTRANT, DUTY]);
      expect(desk.last(DUTY).subject).to.include("The registrant has written");
    });
  }

  it("the desk's own address never becomes a party", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing(SHOP, { replyTo: DESK, headers: LIST }));
    await desk.staff("#block");
    await desk.reply(REGISTRANT, "We have removed the page.", { from: DESK, headers: LIST });
    expect((await desk.case()).answeredAt).not.to.equal(null);
    await desk.staff("#answer");
    expect((await desk.staff(`#contact registrant ${DESK}`)).text).to.include(
      "the desk's own address",
    );
    await desk.staff("#lift");
    expect(desk.history.map(({ recipient }) => recipient))
      .to.include(COMPLAINANT)
      .and.not.include(DESK);
  });
});
