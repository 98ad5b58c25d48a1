import { nodeFlags } from "../support/command.js";
import { mochaGlobalTeardown, mochaHooks } from "../support/postgres.js";
import { board } from "./board.js";
import { behindRoutine, campaign, idle, oneDomain } from "./flood.js";
import { largeDeliveries, largeFiles } from "./memory.js";
import { commands, longList, manyCases } from "./stored.js";

/** docs/performance.md gives the method of each. */
const MEASURES = {
  campaign: () => campaign(false),
  bull: () => campaign(true),
  idle,
  urgent: behindRoutine,
  "one-domain": oneDomain,
  stored: manyCases,
  commands,
  list: () => longList("csv"),
  "list-xlsx": () => longList("xlsx"),
  "list-repeated": () => longList("repeated"),
  board,
  "large-files": largeFiles,
  "large-imap": () => largeDeliveries("imap"),
  "large-lmtp": () => largeDeliveries("lmtp"),
};

// The desk is measured as an operator runs it.
nodeFlags.clear();

const asked = process.argv.slice(2);
try {
  for (const name of asked.length > 0 ? asked : Object.keys(MEASURES)) {
    if (!MEASURES[name]) throw new Error(`Choose among: ${Object.keys(MEASURES).join(", ")}`);
    const figures = await MEASURES[name]().finally(mochaHooks.afterEach);
    console.log(`${name}: ${figures}`);
  }
} finally {
  await mochaGlobalTeardown();
}
