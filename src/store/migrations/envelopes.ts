import type { MigrationInterface, QueryRunner } from "typeorm";

/** The recipients that a mail server gave for a mail. */
export class Envelopes implements MigrationInterface {
  readonly name = "Envelopes1797742800000";

  async up(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE mails ADD envelope_to text[] NOT NULL DEFAULT '{}'");
  }

  down(): Promise<void> {
    return Promise.reject(new Error("The desk's records are never dropped by a migration."));
  }
}
