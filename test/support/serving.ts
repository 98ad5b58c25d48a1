import { pino } from "pino";
import { loadSettings } from "../../src/config/settings.js";
import { startServing } from "../../src/jobs/roles.js";
import { Cursors } from "../../src/store/entities.js";
import { allCases } from "../../src/store/queries/cases.js";
import { Docket } from "../../src/wiring.js";
import { afterTest, DATA, newDatabase } from "./postgres.js";
import { Registry } from "./registry.js";
import { startSmtp, until } from "./servers.js";

/** A running desk that sends to its own SMTP server. */
export async function serving(settings, rows = undefined) {
  const smtp = await startSmtp();
  const registry = new Registry(
    {
      database: await newDatabase(),
      data: DATA,
      send: { smtp: smtp.url },
      ...settings,
    },
    rows,
  );
  const desk = { smtp, registry, log: "", db: null, stop: null };
  desk.start = async () => {
    const log = pino({}, { write: (line) => (desk.log += line) });
    const docket = await Docket.open(loadSettings(registry.config), log);
    await docket.refreshDirectory();
    const stop = await startServing(docket);
    desk.db = docket.db;
    desk.stop = () => stop().then(() => docket.close());
  };
  desk.cases = (count) =>
    until(async () => {
      const cases = await allCases(desk.db);
      return cases.length >= count && cases;
    }, `${count} cases`);
  desk.looked = (after = new Date()) =>
    until(
      async () => (await desk.db.find(Cursors)).some(({ checkedAt }) => checkedAt > after),
      "a poll",
    );
  await desk.start();
  afterTest(() => desk.stop());
  return desk;
}
