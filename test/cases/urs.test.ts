import { expect } from "chai";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { COMPLAINANT, DUTY, pdf, phishing, REGISTRANT } from "../support/registry.js";
import { startHttp } from "../support/servers.js";
import {
  BRAND,
  determination,
  DS,
  NAMES,
  notice,
  OLD_DS,
  openUrsDesk,
  OTHER_PROVIDER,
  PIR,
  PROVIDER,
} from "../support/urs.js";

const [NAME] = NAMES;
const DAY = 86_400_000;
const SERVERS = ["urs1.forum.example", "urs2.forum.example"];

const live = ({ clocks }) => clocks.filter(({ state }) => state === "running").map(({ id }) => id);
const disputed = async (desk) =>
  (await desk.cases()).filter(({ policy }) => policy === "urs").map(({ domain }) => domain);

async function determined(settings = {}) {
  const desk = await openUrsDesk(settings);
  await desk.receive(notice([NAME]));
  await desk.staff("#lock");
  await desk.receive(determination());
  await desk.staff("#urs determined complainant");
  return desk;
}

describe("URS on the abuse address of a gTLD", () => {
  it("gives every name in a notice its 24 hours, and tells the provider what is true", async () => {
    const desk = await openUrsDesk();
    await desk.receive(notice());
    expect(await disputed(desk)).to.deep.equal(NAMES);
    for (const name of NAMES) expect((await desk.due("urs-lock", name)) - desk.now).to.equal(DAY);
    expect(desk.last(PROVIDER).text).to.include("received your URS notice").and.not.match(/thank/i);
    expect(desk.last(DUTY).text).to.match(/(no case|mentions).*true-sample/);

    expect((await desk.staff("#lock")).text).to.include("Set: serverUpdateProhibited");
    expect(desk.last(PROVIDER).text).to.include("have been locked").and.include("FA2612000001");
    expect(desk.last(REGISTRANT).text).to.include(PROVIDER);
  });

  it("gives them to a name that the list lacks, and leaves its refusal to a person", async () => {
    const desk = await openUrsDesk();
    await desk.receive(notice(["sample-unlisted.org"]));
    expect((await desk.due("urs-lock", "sample-unlisted.org")) - desk.now).to.equal(DAY);
    expect((await desk.case("sample-unlisted.org")).refusal.automaticAt).to.equal(null);
    expect(desk.last(DUTY).text).to.include("the list may be wrong");
  });

  it("keeps the lock for a second dispute, and answers each provider about its own", async () => {
    const desk = await openUrsDesk();
    await desk.receive(notice([NAME]));
    await desk.staff("#lock");
    await desk.receive(notice([NAME], { from: OTHER_PROVIDER, subject: "URS, dispute no. 7A1B" }));
    expect(desk.last(OTHER_PROVIDER).subject).to.include("7A1B: notice received");
    expect(desk.last(DUTY).text).to.include("Another dispute");
    await desk.staff("#urs determined registrant");
    expect((await desk.case(NAME)).restriction).to.equal("locked");
    expect(desk.told).to.include(OTHER_PROVIDER).and.not.include(PROVIDER);
    expect(desk.last(REGISTRANT).text).to.include(OTHER_PROVIDER);
  });

  it("gives a new dispute its 24 hours while the last one's complainant may still appeal", async () => {
    const desk = await openUrsDesk();
    await desk.receive(notice([NAME]));
    await desk.staff("#lock");
    await desk.staff("#urs determined registrant");
    expect(desk.last(REGISTRANT).text).to.include("decided for the registrant");
    await desk.receive(notice([NAME], { subject: "Notice of Complaint FA2612000777" }));
    expect(live(await desk.case(NAME))).to.have.members(["urs-lock", "urs-complainant-appeal"]);
    await desk.staff("#lock");
    expect(desk.last(PROVIDER).subject).to.include("FA2612000777: locked");
    await desk.tick("2027-01-20T09:00Z");
    expect((await desk.case(NAME)).outcome).to.equal(null);
  });

  it("takes no denial or memory of URS for a notice, but a provider's lock within a day", async () => {
    const desk = await openUrsDesk();
    for (const text of [
      "We have not filed a URS complaint.",
      "Last year we won a URS determination.",
    ])
      await desk.receive({
        subject: "Phishing",
        text: `https://${NAME}/a is phishing. ${text} Please lock it.`,
      });
    expect(await disputed(desk)).to.deep.equal([]);
    await desk.staff("#suspend");
    const text = `Complainant: Sample SA   Domain names: ${NAME}\nPlease lock it within 24 hours.`;
    await desk.receive({ from: PIR.arbitrator.email, subject: "Notice", text });
    expect(await disputed(desk)).to.deep.equal([NAME]);
  });

  it("finds names that stand only in an attachment, and answers the provider who wrote", async () => {
    const desk = await openUrsDesk();
    const page = `Complainant's website: www.${BRAND}\nDisputed domain names:\n${NAMES.join("\n")}`;
    const attachments = [await pdf("complaint.pdf", [page])];
    await desk.receive(notice([], { from: OTHER_PROVIDER, text: "See attached.", attachments }));
    expect(await disputed(desk)).to.deep.equal(NAMES);
    expect((await desk.staff("#lock")).text)
      .to.include(OTHER_PROVIDER)
      .and.not.include(PROVIDER);
  });

  it("starts the clock for an unlisted sender too, and leaves complaints to the abuse policy", async () => {
    const desk = await openUrsDesk();
    await desk.receive(notice([NAME], { from: "clerk@new-provider.example" }));
    expect(desk.last(DUTY).text).to.include("not a listed provider");
    expect(await desk.case(NAME)).to.include({ policy: "urs", refusal: null });
    await desk.receive(phishing(NAMES[1]));
    expect((await desk.case(NAMES[1])).policy).to.equal("pir");
    expect(desk.last(COMPLAINANT).template).to.equal("acknowledged");
  });

  it("keeps a dispute and an abuse case on one name apart", async () => {
    const desk = await openUrsDesk();
    await desk.receive(phishing(NAME));
    await desk.staff("#suspend");
    const abuse = desk.last(DUTY);
    await desk.receive(notice([NAME], { from: "clerk@forum.example" }));
    await desk.staff("#lock");
    expect(desk.told).to.include.members([PROVIDER, "clerk@forum.example"]);
    const text = `A Notice of Appeal was filed for ${NAME}.`;
    await desk.receive({ from: "clerk@forum.example", subject: "Appeal FA2612000999", text });
    expect(desk.last(DUTY).subject).to.include("ORG-");
    const answer = await desk.staff("#lift", {
      inReplyTo: abuse.messageId,
      subject: abuse.subject,
    });
    expect(answer.text).to.match(/Remove: serverHold$/m);
  });

  it("tells staff which servers to set and to restore, even after the case has closed", async () => {
    const desk = await determined();
    expect((await desk.due("implement", NAME)) - desk.now).to.equal(DAY - 60_000);
    const { text } = await desk.staff("#suspend");
    expect(text)
      .to.include(`Set these: ${SERVERS.join(", ")}`)
      .and.include(DS);
    expect(text).not.to.include("serverHold");
    expect(desk.last(PROVIDER).text).to.include("has been suspended");

    await desk.tick("2027-02-01T00:00Z");
    expect((await desk.case(NAME)).outcome).to.equal("closed");
    await desk.receive({ from: PROVIDER, subject: `URS rollback: ${NAME}`, text: "Restore it." });
    expect(live(await desk.case(NAME))).to.deep.equal(["arbitrator-mail"]);
    expect((await desk.staff("#lift")).text)
      .to.include("Set these: ns1.host")
      .and.include(OLD_DS);
    expect(desk.last(PROVIDER).text).to.include("has been restored");
  });

  it("gives a webhook the provider's servers, and on any way out those that it replaced", async () => {
    const replaced = { nameservers: ["ns9.host.example"], ds: [] };
    const hook = await startHttp(() => ({ json: { replaced } }));
    const desk = await determined({ enforce: { webhook: hook.url, secret: "s".repeat(20) } });
    expect((await desk.staff("#suspend")).text).not.to.include("yourself");
    await desk.staff("#lift");
    for (const command of ["#undo", "#undo", "#confirm"]) await desk.staff(command);
    const [lock, block, lift, again, back] = hook.requests.map(({ body }) => JSON.parse(body));
    expect(lock).not.to.have.property("nameservers");
    expect(block).to.deep.include({ action: "block", set: [], nameservers: SERVERS, ds: [DS] });
    expect(lift).to.deep.include({ action: "lift", remove: lock.set, ...replaced });
    expect(again).to.deep.include({ action: "block", set: lock.set, nameservers: SERVERS });
    expect(back).to.deep.include({ action: "lock", set: [], remove: [], ...replaced });
  });

  it("gives a command no new flag, and leaves the servers to staff if it ignores them", async () => {
    const script = `fs.writeFileSync("called", [...process.argv, process.env.DOCKET_NAMESERVERS].join(" "))`;
    const desk = await determined({ enforce: { command: [process.execPath, "-e", script, "--"] } });
    await desk.staff(`#nameservers a.forum.example<http://a.forum.example> ds ${DS}`);
    expect((await desk.staff("#suspend")).text).to.include("Set these: a.forum.example.");
    const called = readFileSync(join(desk.registry.folder, "called"), "utf8");
    expect(called).to.match(/--set= --remove= a\.forum\.example$/);
  });

  it("reopens a dispute for an old notice that comes again, until staff say it is nothing", async () => {
    const desk = await openUrsDesk();
    await desk.receive(notice([NAME]));
    await desk.staff(`#domain add ${BRAND}`);
    await desk.staff("#lock\n#lift");
    await desk.receive(notice([NAME]));
    expect(await disputed(desk)).to.deep.equal([NAME, BRAND]);
    expect((await desk.due("arbitrator-mail", NAME)) - desk.now).to.equal(DAY);
    await desk.staff("#urs nothing");
    expect((await desk.case(NAME)).outcome).to.equal("lifted");
  });

  it("lets the complainant appeal, and suspends if that appeal succeeds", async () => {
    const desk = await openUrsDesk();
    await desk.receive(notice([NAME]));
    await desk.staff("#lock");
    await desk.staff("#urs determined registrant");
    expect(await desk.case(NAME)).to.include({ restriction: "none", outcome: null });
    expect(live(await desk.case(NAME))).to.deep.equal(["urs-complainant-appeal"]);
    expect(desk.last(PROVIDER).text).to.include("has been unlocked");
    await desk.staff("#urs appealed\n#urs determined complainant\n#suspend");
    expect(await desk.case(NAME)).to.include({ restriction: "blocked", outcome: "closed" });
  });
});

describe("a URS notice at a desk that has no URS policy", () => {
  it("waits 24 hours for a person, and is neither refused nor taken for an appeal", async () => {
    const desk = await openUrsDesk({ policies: { pir: PIR } });
    await desk.receive(phishing(NAME));
    await desk.staff("#suspend");
    for (const from of [PROVIDER, OTHER_PROVIDER]) {
      await desk.receive(notice(NAMES, { from }));
      const waiting = (await desk.cases()).at(-1);
      expect(waiting).to.include({ origin: "mail", refusal: null });
      expect(new Date(waiting.clocks[0].due) - desk.now).to.equal(DAY);
      expect(desk.last(DUTY).text).to.include("may be running").and.include("sample-brands");
    }
  });
});
