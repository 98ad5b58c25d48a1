#!/usr/bin/env node
import { exitAsPipe, looksPiped } from "./desk/pipe-exit.js";

if (looksPiped(process.argv.slice(2))) exitAsPipe();

// A reader such as `head` may stop listening. The command still ends in good order.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  const { program } = await import("./program.js");
  await program.parseAsync();
} catch (error) {
  console.error(`docket: ${(error as Error).message}`);
  process.exitCode = 1;
}
