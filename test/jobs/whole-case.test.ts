import { expect } from "chai";
import { docket, json, start } from "../support/command.js";
import { COMPLAINANT, compose, DESK, DUTY, phishing, REGISTRANT } from "../support/registry.js";
import { REGISTRAR, Registry, replyTo } from "../support/registry.js";
import { PASSWORD, startDovecot, startRedis, startSmtp } from "../support/servers.js";

describe("docket serve, between Dovecot and an SMTP server", () => {
  for (const jobs of ["in process", "on Bull"]) {
    it(`takes a complaint from the mailbox to the end of its case, with jobs ${jobs}`, async function () {
      const imap = await startDovecot(this);
      const smtp = await startSmtp();
      const { config } = new Registry({
        redis: jobs === "on Bull" ? (await startRedis(this)).url : undefined,
        mailboxes: [{ url: imap.url().replace(/:p.*@/, ":${IMAP_PASSWORD}@"), address: DESK }],
        send: { smtp: smtp.url },
      });
      const options = { env: { DOCKET_CONFIG: config, IMAP_PASSWORD: PASSWORD } };
      const server = start(["serve"], options);
      const answer = async (mail, text) => imap.deliver(await compose(replyTo(mail, text)));

      await imap.deliver(await compose(phishing()));
      await smtp.mailTo(COMPLAINANT, /RUS-\d{4}-C000001/);
      await answer(await smtp.mailTo(DUTY, /New complaint/), "#block\nIt asks for card numbers.");
      await smtp.mailTo(REGISTRAR, /Domain blocked/);
      await answer(await smtp.mailTo(REGISTRANT, /Domain blocked/), "Мы удалили страницу.");
      const letter = await smtp.mailTo(DUTY, /The registrant has written/);
      const [open] = await json(["cases"], options);
      expect(open.domains[0].restriction).to.equal("blocked");

      await answer(letter, "#lift");
      for (const party of [COMPLAINANT, REGISTRANT, REGISTRAR])
        await smtp.mailTo(party, /Block lifted/);
      server.child.kill("SIGTERM");
      expect(await server.ended).to.equal(0);

      const [closed] = await json(["cases", "--all"], options);
      expect(closed.open).to.equal(false);
      expect(closed.clocks.map(({ id, state }) => `${id} ${state}`)).to.include.members([
        "block met",
        "cure met",
        "lift met",
      ]);
      expect((await docket(["tick", "--at", "2030-01-01T00:00Z"], options)).err).to.include(
        "send.folder",
      );
    });
  }
});
