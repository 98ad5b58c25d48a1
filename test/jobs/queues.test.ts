import { expect } from "chai";
import { Redis } from "ioredis";
import { pino } from "pino";
import { openQueues } from "../../src/jobs/queues/bull.js";
import { afterTest } from "../support/postgres.js";
import { startRedis, until } from "../support/servers.js";

describe("a Bull queue that nobody works", () => {
  it("holds one wake-up, however many are sent", async function () {
    const { url } = await startRedis(this);
    const log = pino({ enabled: false });
    const jobs = openQueues(["send"], new Map(), { url, prefix: "desk" }, log);
    const redis = new Redis(url);
    afterTest(() => jobs.stop().finally(() => redis.disconnect()));
    const wakeAndCount = () => {
      jobs.wake("send");
      return redis.llen("desk:send:wait");
    };
    await until(wakeAndCount);
    for (let n = 0; n < 200; n += 1) await wakeAndCount();
    expect(await wakeAndCount()).to.equal(1);
  });
});
