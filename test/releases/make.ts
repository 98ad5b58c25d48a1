// Writes the backup for a new release, from the files in its folder: tsx test/releases/make.ts VERSION
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { backup } from "../../src/cli/records/backup.js";
import { mochaGlobalTeardown } from "../support/postgres.js";
import { play, releaseCopy, RELEASES } from "../support/release.js";

const version = process.argv[2];
const path = resolve(RELEASES, version, "backup.gz");
try {
  if (existsSync(path)) throw new Error("A release's backup is never written again.");
  const { cwd, story } = releaseCopy(version);
  await play(cwd, story.before);
  await backup([path], { config: join(cwd, "docket.yaml") });
} finally {
  await mochaGlobalTeardown();
}
